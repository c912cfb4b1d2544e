import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, project } from "../../../../tooling/testing/cli.ts";
import { folder } from "../../../../tooling/testing/folder.ts";
import { initialized } from "../../../../tooling/testing/init.ts";

const FILES = {
  "config/application.yml":
    "# Outgoing mail\nmail:\n  host-name: smtp # The relay\n  port: ${SMTP_PORT:25}\n  password: hunter2\n",
  "config/application-prod.yml": "mail.timeout: 30s\n",
};

test("it writes a definition for each section, and says what to do next", async () => {
  const { code, out, cwd } = await initialized(FILES);
  expect(code).toBe(`import { defineConfig, duration, type LoadOptions, secret } from "propbind";
import * as v from "valibot";

const integer = v.pipe(v.number(), v.integer());

/** Outgoing mail */
export const mail = defineConfig(
  "mail",
  v.object({
    /** The relay */
    hostName: v.string(),
    port: integer,
    password: secret(),
    timeout: v.optional(duration()),
  }),
);

/** The options for loadConfig, and for the command's --options. */
export default {} satisfies LoadOptions;
`);
  expect(out).toContain("Read config/application-prod.yml, config/application.yml\n");
  expect(out).toContain('import options, * as definitions from "./config.js";');
  const next = /npx propbind (.*)\n$/.exec(out)[1];
  expect(await cli(cwd, `${next} --all-profiles --strict`)).toMatchObject({ status: 0 });
});

test("a folder with only variables gets one flat definition", async () => {
  const { code, load } = await initialized({
    ".env": "PORT=3000\nDB_PASSWORD=x\nSENTRY_URL=\nmy.flag=true\nPROPBIND_PROFILES_ACTIVE=a",
    ".env.example": "PORT=\nHOSTNAME=0.0.0.0\nWORKERS=2",
  });
  expect(code.match(/defineConfig\(/g)).toHaveLength(1);
  expect(load({ env: { WORKERS: "4", HOSTNAME: "pod" } })).toEqual({
    values: {
      env: { PORT: "3000", DB_PASSWORD: "x", SENTRY_URL: "", "my.flag": true, HOSTNAME: "pod", WORKERS: 4 },
    },
    warnings: [],
  });
});

test.for([".env.example", ".env.sample", "env.template", "example.env", "env-example-postgres"])(
  "%s alone makes the variables that it fills in required",
  async (name) => {
    const { load, out } = await initialized({ [name]: "PORT=3000\nNOTE=" });
    expect(() => load()).toThrow("port is missing");
    expect(load({ env: { PORT: "1" } }).values).toEqual({ env: { PORT: 1 } });
    expect(out).toContain("--allow-missing '*'");
  },
);

test("a variable that sets or feeds a key of a file gets no field of its own", async () => {
  const { load } = await initialized({
    "application.yml": "server: { port: 1, host: '${HOST}' }",
    ".env": "SERVER_PORT=auto\nHOST=h\nOTHER=1",
  });
  expect(load().values).toEqual({ server: { port: "auto", host: "h" }, env: { OTHER: 1 } });
});

test.for([
  ["TOML", { "application.toml": "[a]\nb = 1" }, ""],
  ["an import", { "application.yml": "propbind.config.import: db.yml", "db.yml": "a.b: 1" }, ""],
  [
    "a file with a name of its own",
    { "shop.yml": "a: { b: 1 }", "docker-compose.yml": "services: { web: {} }" },
    "",
  ],
  [
    "config/app.yml, and not App Engine's app.yaml",
    { "config/app.yml": "a: { b: 1 }", "app.yaml": "runtime: nodejs22\nservice: shop" },
    "",
  ],
  [
    "a JSON file that is found only by its stated name",
    { "appsettings.json": '{ "a": { "b": 1 } }' },
    "-- --propbind.config.name=appsettings",
  ],
  [
    "a name that is stated",
    { "x.yml": "a: { b: 1 }", "y.yml": "other: long" },
    "-- --propbind.config.name=x",
  ],
])("the options load %s", async ([, files, flags]) => {
  expect((await initialized(files, flags)).load()).toEqual({ values: { a: { b: 1 } }, warnings: [] });
});

test.for(["config.example.json", "config_sample.json", "config.dist.json"])(
  "%s is passed over beside the file that was copied from it, however large it is",
  async (name) => {
    const { load, out } = await initialized({
      "config.json": '{ "port": 80 }',
      [name]: '{ "port": "<the port to listen on>" }',
    });
    expect(load()).toEqual({ values: { port: 80 }, warnings: [] });
    expect(out).not.toContain(name);
  },
);

test.for([
  ["shop.example.yml", "shop.yml"],
  ["config-example.yml", "config.yml"],
  ["config-sample.json", "config.json"],
  ["settings_template.json", "settings.json"],
  ["config/shop-dist.yml", "config/shop.yml"],
])("%s alone shows the keys, and the module reads %s", async ([example, file]) => {
  const { load, out } = await initialized({ [example]: '{ "db": { "host": "change-me" } }' });
  expect(out).toContain("1 value is unchanged");
  expect(out).toContain(`${example} stood in for ${file}`);
  expect(out).toContain("--allow-missing '*'");
  expect(() => load()).toThrow("db.host is missing");
  expect(load({ files: { [file]: '{ "db": { "host": "real" } }' } }).values).toEqual({
    db: { host: "real" },
  });
});

test.for(["example", "sample", "template", "dist", "schema"])(
  "config-%s.yml beside config.yml is no profile's file",
  async (word) => {
    const files = { "config.yml": "port: 1" };
    const { code, out } = await initialized({ ...files, [`config-${word}.yml`]: "port: <your port>" });
    expect({ code, out }).toEqual(await initialized(files).then(({ code, out }) => ({ code, out })));
  },
);

test("--env-prefix goes into the options", async () => {
  const { load } = await initialized({ ".env": "SHOP_PORT=1\nOTHER=2" }, "--env-prefix SHOP");
  expect(load().values).toEqual({ env: { PORT: 1 } });
});

test.for([
  ["config.ts", "etcd://h/shop/", 'import { loadConfigAsync } from "propbind/live";'],
  ["config.cjs", "optional:configserver:http://h", 'const { loadConfigAsync } = require("propbind/live");'],
])("for %s and the import %s, the next steps allow for the store", async ([file, location, line]) => {
  const cwd = project({ "application.yml": `spring.config.import: ${location}\na.b: 1` });
  const { out } = await cli(cwd, `init --out ${file}`);
  expect(out).toContain(line);
  expect(out).toContain("const config = await loadConfigAsync(definitions, options);");
  const next = /npx propbind (.*)\n$/.exec(out)[1];
  expect(await cli(cwd, `${next} --strict`)).toMatchObject({ status: 0 });
});

test("an import that waits for a variable gets advice that works for init", async () => {
  const files = { "application.yml": "spring.config.import: etcd://${HOSTS}/shop/\na.b: 1" };
  const { status, err } = await cli(project(files), "init");
  expect([status, err]).toEqual([1, expect.stringContaining("no real variable. Set it in .env")]);
  expect((await initialized({ ...files, ".env": "HOSTS=h" })).out).toContain("1 value is unchanged");
});

test("it lists what it could not carry over", async () => {
  const { out } = await initialized({
    "application.yml":
      "spring.profiles.active: '@profile@'\nspring.config.import: 'configserver:http://u:hunter2@h'\na: 1",
    "application-dev.yml": "b: { max-size: 1, maxSize: 2, c: { d: 1 } }",
    "application-broken.yml": "password: 'hunter2",
    "other.yml": "a: 1",
  });
  for (const part of [
    "Without a profile",
    "profile broken",
    "configserver",
    "other.yml",
    "b.max-size and b.maxSize",
  ])
    expect(out).toContain(part);
  expect(out).toContain("--profile dev");
  expect(out).not.toContain("hunter2");
});

test("it overwrites nothing without --force", async () => {
  const cwd = project({ ...FILES, "src/config.ts": "mine" });
  const text = () => readFileSync(join(cwd, "src/config.ts"), "utf8");
  expect(await cli(cwd, "init --out src/config.ts")).toMatchObject({
    status: 2,
    err: expect.stringContaining("--force"),
  });
  expect(text()).toBe("mine");
  expect((await cli(cwd, "init --out src/config.ts --force")).status).toBe(0);
  expect(text()).toContain("defineConfig");
});

test("a JavaScript module has no types", async () => {
  const cwd = project(FILES);
  await cli(cwd, "init --out new/config.mjs");
  expect(readFileSync(join(cwd, "new/config.mjs"), "utf8")).not.toContain("LoadOptions");
});

test.for([
  [{ "package.json": "{}", "pnpm-lock.yaml": "a: 1" }, "", 2, "found no settings"],
  [{ "appsettings.json": "{}" }, "", 2, "-- --propbind.config.name="],
  [{ "src/main/resources/application.yml": "a: 1" }, "", 2, "-- --propbind.config.location="],
  [{ "production.env": "A=1" }, "", 2, "It reads application.yml and its relatives, .env"],
  [{ "config/default.js": "throw 1" }, "", 2, "config/default.js is code"],
  [{ "application.yml": "a: [" }, "", 1, "application.yml:1"],
  [FILES, "--validator joi", 2, "valibot, zod"],
  [FILES, "--out config/application.yml --force", 2, "--out must end in"],
  [FILES, "-- --mail.password=hunter2", 2, "only arguments that find files"],
])("it refuses %j with `%s`, and writes nothing", async ([files, flags, status, message]) => {
  const cwd = project(files);
  expect(await cli(cwd, `init ${flags}`)).toEqual({ status, out: "", err: expect.stringContaining(message) });
  expect(existsSync(join(cwd, "config.ts"))).toBe(false);
});

test.for([
  [{}, {}, "valibot"],
  [{ zod: "4.3.0" }, {}, "zod"],
  [{}, { zod: "^4" }, "zod"],
  [{ valibot: "1.1.0" }, { zod: "^4" }, "zod"],
  [{ zod: "3.25.0" }, { zod: "^3" }, "zod"],
  [{ zod: "4.3.0", valibot: "1.1.0" }, { zod: "^4" }, "zod"],
  [{ zod: "4.3.0", valibot: "1.1.0" }, { valibot: "^1" }, "valibot"],
])("with %j installed and %j declared, it writes for %s", async ([installed, dependencies, name]) => {
  const manifests = Object.entries(installed).map(([one, version]) => [
    `node_modules/${one}/package.json`,
    JSON.stringify({ version }),
  ]);
  const cwd = folder({
    ...FILES,
    ...Object.fromEntries(manifests),
    "package.json": JSON.stringify({ dependencies }),
  });
  const { out } = await cli(cwd, "init");
  expect(readFileSync(join(cwd, "config.ts"), "utf8")).toContain(`from "${name}";`);
  expect(out.includes("npm install")).toBe(!(name in { ...installed, ...dependencies }));
});
