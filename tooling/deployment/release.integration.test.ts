// `npm run release` against a registry on loopback, and then an install by name.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../testing/folder.ts";
import { PACKAGES, ROOT } from "../testing/install.ts";
import { blocksOf } from "../testing/markdown.ts";
import { tool } from "./tools.ts";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** A registry that knows no other, and takes any package from anyone. */
async function startRegistry() {
  const config = {
    storage: "./storage",
    max_body_size: "50mb",
    web: { enable: false },
    packages: { "**": { access: "$all", publish: "$all" } },
    log: { type: "stdout", level: "error" },
  };
  const [cwd, host] = [folder({ "config.yaml": JSON.stringify(config) }), `127.0.0.1:${await freePort()}`];
  const args = [tool("verdaccio/bin/verdaccio"), "--config", join(cwd, "config.yaml"), "--listen", host];
  const child = spawn(process.execPath, args, { cwd, env: { HOME: cwd }, stdio: "ignore" });
  onTestFinished(() => child.kill());
  await vi.waitFor(() => fetch(`http://${host}/-/ping`), { timeout: 60_000, interval: 200 });
  return host;
}

/** npm gets none of the user's settings, so this registry's token is its only one, and any other host is behind a dead proxy. */
async function isolatedNpm(host) {
  const deadProxy = `http://127.0.0.1:${await freePort()}`;
  const settings = [
    `registry=http://${host}/`,
    `@propbind:registry=http://${host}/`,
    `//${host}/:_authToken=none`,
    `proxy=${deadProxy}`,
    `https-proxy=${deadProxy}`,
    "noproxy=127.0.0.1",
    "audit=false",
    "fund=false",
    "update-notifier=false",
  ];
  const HOME = folder({ ".npmrc": settings.join("\n"), global: "" });
  const env = {
    PATH: process.env.PATH,
    HOME,
    npm_config_globalconfig: join(HOME, "global"),
    npm_config_registry: `http://${host}/`,
  };
  return async (cwd, ...args) => (await promisify(execFile)("npm", args, { cwd, env })).stdout;
}

/** Publishes the workspace's copy of a library, and of all that it depends on. */
async function mirror(npm, name, nodeModules, done = new Set()) {
  if (done.has(name)) return;
  done.add(name);
  const path = realpathSync(join(nodeModules, name));
  const {
    dependencies = {},
    version,
    main,
    module,
    type,
    exports,
    bin,
  } = JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
  // The copy has none of the library's own scripts or settings for publishing.
  const copy = folder({});
  cpSync(path, copy, { recursive: true });
  writeFileSync(
    join(copy, "package.json"),
    JSON.stringify({ name, version, main, module, type, exports, bin, dependencies }),
  );
  await npm(copy, "publish");
  for (const dependency of Object.keys(dependencies)) await mirror(npm, dependency, join(path, ".."), done);
}

test("all packages are published, and install by name", async () => {
  const npm = await isolatedNpm(await startRegistry());
  const { dependencies, version } = JSON.parse(
    readFileSync(join(ROOT, "packages/propbind/package.json"), "utf8"),
  );
  for (const name of [...Object.keys(dependencies), "valibot"])
    await mirror(npm, name, join(ROOT, "packages/propbind/node_modules"));

  // The tarballs are built already, which is all that --ignore-scripts leaves out.
  const release = () => npm(ROOT, "run", "release", "--ignore-scripts");
  const published = (await release()).match(/(?<=^\+ ).*/gm);
  expect(published.sort()).toEqual(PACKAGES.map((name) => `${name}@${version}`).sort());
  expect((await release()).match(/published already/g)).toHaveLength(PACKAGES.length);

  const block = (page, language) =>
    blocksOf(readFileSync(join(ROOT, page), "utf8")).find((one) => one.language === language).text;
  const cwd = folder({
    "package.json": JSON.stringify({
      type: "module",
      scripts: { app: "node app.js", binder: "node binder.js" },
    }),
    "config/application.yml": block("README.md", "yaml"),
    "app.js": block("README.md", "ts"),
    "binder.js": block("packages/binder/README.md", "ts"),
  });
  await npm(cwd, "install", "propbind", "valibot", "@propbind/binder");
  expect(await npm(cwd, "run", "--silent", "app")).toBe("30000\n");
  expect(await npm(cwd, "run", "--silent", "binder")).toBe("{ hostName: 'smtp', port: 25 }\n");
  expect(await npm(cwd, "exec", "--", "propbind", "init")).toContain("unchanged under 1 profile");
  expect(await npm(cwd, "exec", "--", "propbind", "--version")).toBe(`${version}\n`);
});
