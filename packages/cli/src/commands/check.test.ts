import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";

const CONFIG = `${IMPORTS}
export const mail = defineConfig("mail", v.object({
  port: v.optional(v.number()),
  host: v.optional(v.string()),
  pin: secret(),
}));`;

const withFiles = (files: Record<string, string>): string => project({ "config.ts": CONFIG, ...files });

test("a valid configuration ends with 0", async () => {
  const cwd = withFiles({ "application.yml": "mail.pin: x" });
  expect(await cli(cwd, "check config.ts")).toEqual({ status: 0, out: "ok   default\n", err: "" });
});

test("--all-profiles checks the default, each file and each document, and tells a shared problem once", async () => {
  const cwd = withFiles({
    "application.yml": "mail.port: x\n---\npropbind.config.activate.on-profile: eu\nmail.pin: a",
    "config/application-prod.properties": "mail.port=1\nmail.pin=b",
    "application-bad.yml": "a: [",
  });
  const { status, out } = await cli(cwd, "check config.ts --all-profiles");
  expect(out.match(/^\S.*/gm)).toEqual([
    "FAIL default: 2 problems",
    "FAIL bad: 1 problem",
    "FAIL eu: 1 problem",
    "ok   prod",
  ]);
  expect(out.match(/must be a number/g)).toHaveLength(1);
  expect(out).toContain("FAIL eu: 1 problem\n\n  ... 1 as above");
  expect(status).toBe(1);
});

test("--all-profiles checks the profile default once", async () => {
  const cwd = withFiles({ "application-default.yml": "mail.pin: x" });
  expect((await cli(cwd, "check config.ts --all-profiles")).out).toBe("ok   default\n");
});

test("a long report says how much it leaves out", async () => {
  const unknown = Array.from({ length: 105 }, (_, i) => `mail.k${i}: 1\n`).join("");
  const { out } = await cli(withFiles({ "application.yml": `${unknown}mail.pin: x` }), "check config.ts");
  expect(out).toMatch(/^ok +default: 105 warnings.*\.\.\. and 5 more\n$/s);
});

test("--all-profiles checks a profile again on the platform that imports its file", async () => {
  const cwd = withFiles({
    "application.yml":
      "mail.pin: x\n---\npropbind.config: { activate.on-cloud-platform: heroku, import: shop.yml }",
    "application-dev.yml": "",
    "shop.yml": "",
    "shop-prod.yml": "mail.port: x",
  });
  const { status, out } = await cli(cwd, "check config.ts --all-profiles");
  expect(out.match(/^\S.*/gm)).toEqual([
    "ok   default",
    "ok   dev",
    "ok   prod",
    "FAIL prod on heroku: 1 problem",
  ]);
  expect(status).toBe(1);
});

test("where a value is missing and no file was found, the report says where it looked", async () => {
  expect((await cli(withFiles({}), "check config.ts")).out).toContain("Looked for ./application.*");
});

test("a warning fails the check only with --strict", async () => {
  const cwd = withFiles({ "application.yml": "mail.pin: x\nmail.prot: 1" });
  const lenient = await cli(cwd, "check config.ts");
  expect(lenient.out).toContain("Did you mean mail.port?");
  expect([lenient.status, (await cli(cwd, "check config.ts --strict")).status]).toEqual([0, 1]);
});

test("a profile that has no file gets a warning, unless it is a group", async () => {
  const cwd = withFiles({
    "application.yml": "mail.pin: x\npropbind.profiles.group.live: prod",
    "application-prod.yml": "",
  });
  expect((await cli(cwd, "check config.ts --profile prdo")).out).toContain(
    "the profile prdo has no file or document",
  );
  expect((await cli(cwd, "check config.ts --profile live")).out).toBe(
    "ok   live (active profiles: live, prod)\n",
  );
});

test.each([
  ["mail.pin,SMTP_HOST", 0],
  ["MAIL_PIN,mail.host", 0],
  ["mail", 0],
  ["*", 0],
  ["mail.pin", 1],
  ["mai,mail.p", 1],
])("with a key and a placeholder unset, --allow-missing %s ends with %i", async (allowed, status) => {
  const cwd = withFiles({ "application.yml": "mail.host: ${SMTP_HOST}" });
  expect((await cli(cwd, `check config.ts --allow-missing ${allowed}`)).status).toBe(status);
});

test.each([
  ["a wrong value", "mail.port: x"],
  ["a circular placeholder", "mail.host: ${mail.host}"],
  ["an import that cannot be resolved", "propbind.config.import: ${WHERE}"],
  ["a misspelling of the missing key", "mail.pni: x"],
])("--allow-missing does not hide %s", async (_, yaml) => {
  const cwd = withFiles({ "application.yml": yaml });
  expect((await cli(cwd, "check config.ts --strict --allow-missing *")).status).toBe(1);
});

test.each(["PASSWORD", "dbPassword", "PW"])(
  "--allow-missing %s holds for a placeholder in a URL's password",
  async (name) => {
    const cwd = withFiles({ "application.yml": `mail.pin: x\nmail.host: postgres://u:\${${name}}@h/db` });
    expect((await cli(cwd, `check config.ts --allow-missing ${name}`)).status).toBe(0);
    expect((await cli(cwd, "check config.ts --allow-missing OTHER")).status).toBe(1);
  },
);

test("a value with two unset placeholders is listed once as allowed to be missing", async () => {
  const cwd = withFiles({ "application.yml": "mail.pin: x\nmail.host: ${HOST}:${PORT}" });
  const { out } = await cli(cwd, "check config.ts --allow-missing HOST,PORT --format json");
  expect(JSON.parse(out)).toMatchObject({ ok: true, checks: [{ allowedMissing: ["mail.host"] }] });
});

test("--format json gives each load with its problems", async () => {
  const cwd = withFiles({ "application-a.yml": "mail.port: x", "application-b.yml": "" });
  const { out } = await cli(
    cwd,
    "check config.ts --profile a --profile b --format json --allow-missing mail.pin",
  );
  const origin = { resource: "application-a.yml", line: 1, column: 12 };
  expect(JSON.parse(out)).toMatchObject({
    ok: false,
    checks: [
      {
        profiles: ["a", "b"],
        problems: [{ code: "conversion", name: "mail.port", origin }],
        allowedMissing: ["mail.pin"],
      },
    ],
  });
});

test("a GitHub annotation is one escaped line, with its file from the root of the checkout", async () => {
  const cwd = withFiles({
    "app/config/a,b/application.yml": 'mail.pin: x\nmail.port: "5%\\n::add-mask::x"\nmail.zzz: 1',
  });
  const { out } = await cli(`${cwd}/app`, "check ../config.ts --format github", { GITHUB_WORKSPACE: cwd });
  const [error, warning, summary, end] = out.split("\n");
  expect(error).toContain(
    '::error file=app/config/a%2Cb/application.yml,line=2,col=12,title=propbind check (default)::mail.port = "5%25\\n::add-mask::x"%0A',
  );
  expect(warning).toMatch(/^::warning file=.*line=3.*mail\.zzz/);
  expect([summary, end]).toEqual(["FAIL default: 1 problem, 1 warning", ""]);
});

test("a glob takes TypeScript and JavaScript modules, with tsconfig paths, and leaves tests out", async () => {
  const define = (prefix: string): string => `defineConfig("${prefix}", v.object({ x: v.string() }))`;
  const cwd = project({
    "tsconfig.json": '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["lib/*"] } } }',
    "lib/shared.ts": `${IMPORTS}enum E { A }\nexport const a = ${define("a")};`,
    "src/a.ts": 'export { a } from "@/shared";',
    "src/deep/b.mjs": `${IMPORTS}export default { b: ${define("b")} };`,
    "src/c.cjs": `const { defineConfig } = require("propbind"), v = require("valibot"); module.exports = { c: ${define("c")} };`,
    "src/none.ts": "export {};",
    "src/a.test.ts": 'throw new Error("a test was run");',
  });
  const { out } = await cli(cwd, "check src/**");
  expect(out.match(/\S+ is missing/g)?.sort()).toEqual([
    "a.x is missing",
    "b.x is missing",
    "c.x is missing",
  ]);
});

test("a tsconfig.json that extends an absent package does not stop the check", async () => {
  const cwd = withFiles({ "tsconfig.json": '{ "extends": "@absent/tsconfig" }' });
  expect((await cli(cwd, "check config.ts -- --mail.pin=x")).status).toBe(0);
});

test("a TOML file that the application's own options cannot read gets a warning", async () => {
  const cwd = withFiles({ "application.toml": 'mail.pin = "x"', "options.ts": "export default {};" });
  expect((await cli(cwd, "check config.ts --strict")).status).toBe(0);
  expect(await cli(cwd, "check config.ts --options options.ts --strict")).toMatchObject({
    status: 1,
    out: expect.stringContaining("tomlLoader"),
  });
});

test("a line that was joined to the one before it is not quoted", async () => {
  const { out } = await cli(withFiles({ ".env": "MAIL_PORT=25MAIL_PIN=hunter2" }), "check config.ts");
  expect(out).toContain("25MAIL_PIN=******");
  expect(out).not.toContain("hunter2");
});

test("a module with decorated properties is answered with the way out", async () => {
  const cwd = project({
    "classes.ts": "const mark = () => {}; export class Mail { @mark port!: number; }",
    "config.ts": 'export * from "./classes.ts";',
  });
  expect(await cli(cwd, "check config.ts")).toMatchObject({
    status: 2,
    err: expect.stringContaining("compiled file"),
  });
});
