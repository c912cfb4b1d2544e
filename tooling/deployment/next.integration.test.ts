import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { build, expectToWork, linkCommand, ship } from "./application.ts";
import { recipe } from "./recipe.ts";
import { OFFLINE, tool } from "./tools.ts";

/** Turbopack follows no link out of the project, so a package is copied in, with what it depends on. */
function copyPackage(cwd, name) {
  const copy = join(cwd, "node_modules", name);
  if (existsSync(copy) || !existsSync(tool(name))) return;
  cpSync(tool(name), copy, { recursive: true });
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  for (const other of Object.keys({ ...dependencies, ...optionalDependencies })) copyPackage(cwd, other);
}

function installNext(cwd) {
  for (const name of ["next", "react", "react-dom"]) copyPackage(cwd, name);
  linkCommand(cwd, "next", join(cwd, "node_modules/next/dist/bin/next"));
  // No variable turns off the build's check for security updates.
  renameSync(join(cwd, "next.config.js"), join(cwd, "recipe.config.js"));
  writeFileSync(
    join(cwd, "next.config.js"),
    'import recipe from "./recipe.config.js";\nexport default { ...recipe, experimental: { agentUpgrade: false } };',
  );
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts the server, and gives the reply to one request with all that the server printed. */
async function request(cwd, path, env) {
  const address = { HOSTNAME: "127.0.0.1", PORT: String(await freePort()) };
  const server = spawn(process.execPath, ["server.js"], { cwd, env: { ...OFFLINE, ...address, ...env } });
  const closed = once(server, "close");
  const printed = [];
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (data) => printed.push(data));
  try {
    await vi.waitFor(() => expect(printed.join("")).toContain("Ready"), 60_000);
    printed.push(await (await fetch(`http://${address.HOSTNAME}:${address.PORT}${path}`)).text());
  } finally {
    server.kill();
    await closed;
  }
  return printed.join("");
}

test("the recipe for Next.js, with a route on Node and one on the edge", async () => {
  const { cwd, steps } = recipe("Next.js");
  installNext(cwd);
  expect(build(cwd, steps)).not.toMatch(/node_modules\/propbind/);
  const server = ship(cwd, ".next/standalone", {});
  for (const path of ["/node", "/edge"]) await expectToWork((env) => request(server, path, env));

  // Next's rules hold for the .env files, with no warning that they are not propbind's.
  writeFileSync(join(server, ".env.local"), "MAIL_SENDER=ab$cd\nMAIL_BACKUP=ab\\$cd\nMAIL_PORT=1\n");
  writeFileSync(join(server, ".env.production"), "MAIL_PORT=2\n");
  const printed = await request(server, "/node", { MAIL_PASSWORD: "x" });
  expect(printed).toContain('"backup":"ab$cd","port":1,"sender":"ab"');
  expect(printed).not.toContain("ConfigWarning");
});
