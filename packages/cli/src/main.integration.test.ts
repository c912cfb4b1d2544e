import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { install, ROOT } from "../../../tooling/testing/install.ts";

const FILES = {
  "config.ts": readFileSync(join(ROOT, "apps/demo/src/config.ts"), "utf8"),
  "application.yml": readFileSync(join(ROOT, "apps/demo/config/application.yml"), "utf8"),
  "application-prod.yml": "mail.port: 465",
};

function installed(files: Record<string, string> = {}, names = ["propbind"]) {
  const cwd = folder({ ...FILES, ...files });
  install(cwd, names);
  const home = join(cwd, "node_modules", names[0] ?? "");
  const bin = join(home, JSON.parse(readFileSync(join(home, "package.json"), "utf8")).bin.propbind);
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });
  return { cwd, bin, node, propbind: (line: string) => node(bin, ...line.split(" ")) };
}

const SINGLE =
  "cli binder config converters dotenv-loader environment metadata names problems properties-loader sources toml-loader node-config manifests validation yaml-loader";

test.each([
  ["the bundle", ["propbind"]],
  ["@propbind/cli", [...SINGLE.split(" ").map((name) => `@propbind/${name}`), "propbind"]],
])("each command works from the tarball of %s", (_, names) => {
  const { propbind } = installed({}, names);
  const outputs = {
    "--version": /^\d+\.\d+\.\d+/,
    "check *.ts --all-profiles --strict": /^ok {3}default\nok {3}prod\n$/,
    "print mail --profile prod": /^mail\.port = 465 +# application-prod\.yml:1:12$/m,
    "explain mail.password": /\$\{SMTP_PASSWORD\} is not set/,
    "diff default prod": /^\+ mail\.port = 465/m,
    "metadata config.ts":
      /"name": "datasource\.sources\[\*\]\.username",\s+"type": "string",\s+"description": "The database user\."/,
    "metadata config.ts --format json-schema": /"description": "The SMTP server's port\."/,
    "metadata config.ts --format markdown": /`server\.port` .* The port to listen on/,
    "metadata config.ts --format env": /^# MAIL_PORT=587$/m,
  };
  for (const [line, output] of Object.entries(outputs))
    expect(propbind(line), line).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringMatching(output),
    });
  expect([propbind("check config.ts -- --mail.port=x").status, propbind("check").status]).toEqual([1, 2]);
});

test("an application, and a command that takes no module, run without the CLI's libraries", () => {
  const { cwd, node, propbind } = installed();
  for (const library of ["jiti", "tinyglobby"]) rmSync(join(cwd, "node_modules", library));
  const imports =
    'for (const name of ["propbind", "propbind/core", "propbind/metadata", "propbind/live"]) { require(name); import(name); }';
  expect(node("-e", imports)).toMatchObject({ status: 0, stderr: "" });
  expect(propbind("print").status).toBe(0);
});

test("a module that logs and leaves a timer spoils neither the output nor the exit", () => {
  const { propbind } = installed({
    "noisy.ts": 'console.log("hello"); setInterval(() => {}, 1000); export * from "./config.ts";',
  });
  const { status, stdout, stderr } = propbind("check noisy.ts --format json");
  expect([status, JSON.parse(stdout).ok, stderr]).toEqual([0, true, "hello\n"]);
});

test.each(["process.exit(0);", "await new Promise(() => {});"])(
  "a module that runs `%s` does not pass the check",
  (code) => {
    const { status, stderr } = installed({ "stops.ts": `${code} export {};` }).propbind("check stops.ts");
    expect([status, stderr]).toEqual([
      2,
      "propbind: a module ended the process, or never finished loading\n",
    ]);
  },
);

test("long output arrives whole, and a pipe that closes early makes no noise", async () => {
  const keys = Array.from({ length: 10_000 }, (_, i) => `some.name${i}=value`).join("\n");
  const { cwd, bin, propbind } = installed({ "application.properties": keys });
  expect(propbind("print some --format properties").stdout).toBe(`${keys}\n`);

  const child = spawn(process.execPath, [bin, "print"], { cwd, env: {} });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
