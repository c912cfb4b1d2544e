import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cli, project } from "../../../../../tooling/testing/cli.ts";
import { initialized } from "../../../../../tooling/testing/init.ts";

test("variables keep their text, and the ones that get a type are listed", async () => {
  const env = {
    SITE: "http://localhost:3000",
    TTL: "15m",
    CLIENT_ID: "123",
    PASSWORD: "1",
    A: "${SITE}",
    B: "",
  };
  const text = Object.entries({ ...env, PORT: 80 }).map(([name, value]) => `${name}=${value}`);
  const { load, out, code } = await initialized({ ".env": text.join("\n"), ".env.test": "TTL=1s" });
  expect(load({ env: { TTL: "", ttl: "stray" } })).toEqual({
    values: { env: { ...env, PORT: 80, TTL: "" } },
    warnings: [],
  });
  expect(out).toContain(
    "6 values are unchanged under 2 profiles\n  - env.PORT is converted from text to a number\n",
  );
  expect(code).toContain("PASSWORD: v.pipe(v.string(), field({ sensitive: true }))");
});

test("each document of a file is read as a plain parser reads it", async () => {
  const { out } = await initialized({
    "shop.yml": "a:\n  rate: 1.10\n  mask: 0xFF\n---\nb:\n  rate: 2.50\n",
  });
  expect(out).toContain(
    "2 values are unchanged under 1 profile\n  - a.mask differs: it was a number, and is text\n\n",
  );
});

const manifestOf = (packages, scripts) => ({
  "package.json": JSON.stringify({
    scripts,
    devDependencies: Object.fromEntries(packages.map((name) => [name, "*"])),
  }),
});
const dependingOn = (name) => manifestOf([name]);
const starting = (start, ...packages) => manifestOf(packages, { start });

test.for(["dotenv-expand", "dotenv-cli", "vite", "astro", "nuxt", "@next/env", "@types/bun"])(
  "a placeholder in .env is expanded where %s has done so",
  async (name) => {
    const { load, out } = await initialized({ ".env": "A=a\nB=${A}b", ...dependingOn(name) });
    expect(load().values).toEqual({ env: { A: "a", B: "ab" } });
    expect(out).toContain("2 values are unchanged under 1 profile\n\n");
  },
);

test("where no known package expands a placeholder, the proof says that it stays text", async () => {
  const { load, out } = await initialized({ ".env": "A=a\nB=${A}b" });
  expect(load().values).toEqual({ env: { A: "a", B: "${A}b" } });
  expect(out).toContain("2 values are unchanged under 1 profile\n  - Assumed: ${NAME} in .env is text");
  expect((await initialized({ ".env": "A=a" })).out).not.toContain("Assumed");
});

test("a command that dotenvx ran stays text, and the proof says so", async () => {
  const { load, out } = await initialized({ ".env": "A=$(whoami)", ...dependingOn("@dotenvx/dotenvx") });
  expect(load().values).toEqual({ env: { A: "$(whoami)" } });
  expect(out).toContain("  - Assumed: $(command) in .env is text");
  expect(out).not.toContain("whoami");
});

test("where dotenv read .env alone, so does the module", async () => {
  const files = { ".env": "A=base", ".env.local": "A=local", "main.js": 'require("dotenv").config();' };
  const { load, out } = await initialized(files);
  expect([load().values, out]).toEqual([
    { env: { A: "base" } },
    expect.stringContaining("does not read .env.local"),
  ]);
});

test("what comes after init stays as dotenv gives it", async () => {
  const { load } = await initialized({
    ".env": "NAME=a\nDEBUG=false",
    "a.js": "process.env.port || process.env.PORT",
  });
  expect(load({ files: { ".env": "NAME=a${b}\nDEBUG=express:*" }, env: { PORT: "9" } })).toEqual({
    values: { env: { NAME: "a${b}", DEBUG: "express:*", port: "9" } },
    warnings: [],
  });
});

test.for([
  ["next", "mine"],
  ["@types/bun", "mine"],
  ["vite", "ours"],
  ["dotenv-flow", "ours"],
])("with %s, .env.local keeps its rank", async ([name, A]) => {
  const { load } = await initialized({ ".env.local": "A=mine", ".env.dev": "A=ours", ...dependingOn(name) });
  expect(load({ profiles: ["dev"] }).values).toEqual({ env: { A } });
});

test.for([
  ["next", "1 value is unchanged under 2 profiles\n  - env.A differs\n  - env.B differs\n"],
  ["dotenv-flow", "2 values are unchanged under 2 profiles\n  - env.B differs\n"],
])("what changes because %s skipped .env.local in tests is listed", async ([name, proof]) => {
  const files = { ".env": "A=a\nB=b\nC=c", ".env.local": "A=mine\nB=mine", ".env.test": "A=test" };
  const { out } = await initialized({ ...files, ...dependingOn(name) });
  expect(out).toContain(proof);
  expect(out).toContain("Under NODE_ENV=test, .env.local was skipped.");
  expect((await initialized({ ...files, ...dependingOn("vite") })).out).not.toMatch(/differs|skipped/);
});

test("the defaults of dotenv-flow stay below .env", async () => {
  const files = { ".env": "A=own", ".env.defaults": "A=default\nB=default", ...dependingOn("dotenv-flow") };
  const { load } = await initialized(files);
  expect(load()).toEqual({ values: { env: { A: "own", B: "default" } }, warnings: [] });
});

test("--secrets wraps secrets, and says so", async () => {
  const { code, out } = await initialized({ ".env": "PASSWORD=hunter2" }, "--secrets");
  expect(code).toContain("PASSWORD: secret()");
  expect(out).toContain("env.PASSWORD is converted from text to a Secret");
  expect(out).not.toContain("hunter2");
});

test("a plain file keeps its keys, and stays apart from a variable of the same name", async () => {
  const values = { port: 1, queue: { "x-type": "${a}", timeout: "30s" } };
  const { load } = await initialized({
    "config.json": JSON.stringify(values),
    "main.js": "process.env.PORT",
  });
  expect(load()).toEqual({ values: { ...values, env: {} }, warnings: [] });
  expect(load({ env: { PORT: "2" } }).values).toEqual({ ...values, env: { PORT: "2" } });
});

test("a value that differs, or is lost, is listed", async () => {
  const { out } = await initialized({ "shop.yml": "mode: 0o755\ndefault: 1\nname: a" });
  expect(out).toContain("1 value is unchanged under 1 profile");
  expect(out).toContain("  - mode differs: it was a number, and is text");
  expect(out).toContain("  - default is not carried over");
});

test("what one profile does to a value is listed, whatever a later one does to it", async () => {
  const { out } = await initialized({
    "application.yml": "a.port: ''",
    "application-prod.yml": "a.port: ${P:80}",
  });
  expect(out).toContain("  - a.port is blank, and so unset\n  - a.port is converted from text to a number\n");
});

test("Spring's files are proved too, and a value that waits for a variable is listed", async () => {
  const { out } = await initialized({ "application.yml": "a:\n  max-size: 1\n  wait: 30s\n  key: ${KEY}" });
  expect(out).toContain(`1 value is unchanged under 1 profile
  - a.wait is converted from text to a Duration
  - a.key is not compared where it waits for a variable\n\n`);
});

test.for([
  ["a section", "a: {b: {maxSize: 1, c: {d: x}, e: '${E}'}}", "a.b.e"],
  ["a list", "a: {b: [x, '${E}', z]}", "a.b[1]"],
  ["an item", "a: {b: [{c: x, e: '${E}'}, {c: z}]}", "a.b[0].e"],
  ["a map", "a: {b: {en-US: {c: x, e: '${E}'}, de-DE: {c: z}}}", "a.b.en-US.e"],
  ["a map with dots in its keys", "a: {b: {'[x.Y]': {c: x, e: '${E}'}, '[x.Z]': {c: z}}}", "a.b[x.Y].e"],
])("the rest of %s is proved while one of its values waits for a variable", async ([, text, name]) => {
  const { out } = await initialized({ "application.yml": text });
  expect(out).toContain(
    `2 values are unchanged under 1 profile\n  - ${name} is not compared where it waits for a variable\n\n`,
  );
});

test.for(["valibot", "zod"])("with %s, a secret beside a value that waits is listed as one", async (name) => {
  const files = { "application.yml": "db: {main: {password: a, url: '${LINK}'}}" };
  const { out } = await initialized(files, `--validator ${name}`);
  expect(out).toContain("  - db.main.password is converted from text to a Secret\n");
});

test("a key in brackets is proved, whatever its spelling", async () => {
  const { out } = await initialized({ "application.yml": "a: {'[x.Y]': b, '[Up-Low]': c, '[/api/**]': d}" });
  expect(out).toContain("3 values are unchanged under 1 profile\n\n");
});

test("no value of a Spring file with regular lists and maps is said to differ or to be lost", async () => {
  const field = fc.constantFrom(..."a x-type maxKeys max_size password ssl.caFile größe".split(" "));
  const entry = fc.constantFrom(..."[/api/**] [x.Y] [Up-Low] 404 en-US".split(" "));
  const kinds = [["a", "a,b"], [0, "${P:80}"], [1, 1.5], [true], ["30s"], ["https://a.example"]];
  const few = { minKeys: 1, maxKeys: 3, noNullPrototype: true };
  // Each of these is a type: it gives the generator of its values, so that all entries of one map are alike.
  const { section } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...kinds).map((values) => fc.constantFrom(...values, "${NOPE}")),
      tie("section"),
      tie("type").map((item) => fc.array(item, { minLength: 1, maxLength: 2 })),
      tie("type").map((item) => fc.dictionary(entry, item, few)),
    ),
    section: fc.dictionary(field, tie("type"), few).map((fields) => fc.record(fields)),
  }));
  const property = fc.asyncProperty(
    section.chain((values) => fc.tuple(values, values)),
    async ([base, prod]) => {
      const { out } = await initialized({
        "application.yml": JSON.stringify({ app: base }),
        "application-prod.yml": JSON.stringify({ app: prod }),
      });
      expect(out).toContain("unchanged under 2 profiles");
      expect(out).not.toMatch(/differs|is not carried over/);
    },
  );
  await fc.assert(property, { seed: 20, numRuns: 40 });
});

test("the rest of node-config's section is proved while its variable cannot be expanded", async () => {
  const { out } = await initialized({
    "config/default.json": '{ "db": { "mainPool": { "url": "file", "maxSize": 1 } } }',
    "config/custom-environment-variables.json": '{ "db": { "mainPool": { "url": "LINK" } } }',
    ".env": "LINK=${NOPE}/shop",
    ...manifestOf(["config", "dotenv", "dotenv-expand"]),
  });
  expect(out).toContain("1 value is unchanged under 1 profile\n  - db.mainPool.url is not carried over\n");
  expect(out).not.toContain("maxSize");
});

test.for([
  ["application.json", '{"a": {"b": 1.50}}', "a number"],
  ["application.json", '{"a": {"b": 1e3}}', "a number"],
  ["application.toml", "a.b = 2.0", "a number"],
  ["application.yml", "a.b: 2.0", "a number"],
  ["application.properties", "a.b=TRUE", "a boolean"],
])("in %s, %s is converted, since it only spells its value in another way", async ([name, text, kind]) => {
  const { out } = await initialized({ [name]: text });
  expect(out).toContain(`  - a.b is converted from text to ${kind}\n`);
});

test("in Spring's files, a text that becomes a list and a blank that becomes unset are listed", async () => {
  const { out } = await initialized({
    "application.yml": "a: {hosts: 'x,y', port: ''}",
    "application-prod.yml": "a: {hosts: [z], port: 80}",
  });
  expect(out).toContain("  - a.hosts is converted from text to a list\n  - a.port is blank, and so unset\n");
});

test("a variable of .env that node-config maps is proved as the value of its key", async () => {
  const { out, load } = await initialized({
    "config/default.json": '{ "db": { "url": "file", "port": 1 } }',
    "config/custom-environment-variables.json": '{ "db": { "url": "LINK", "port": "PORT" } }',
    ".env": "LINK=variable\nPORT=",
    ...manifestOf(["config", "dotenv"]),
  });
  expect(load().values.db).toEqual({ url: "variable", port: 1 });
  expect(out).toMatch(/^2 values are unchanged under 1 profile\n(?! +- db)/m);
});

test("variables of two files that differ only in spelling are said to share a field", async () => {
  const { out } = await initialized({ ".env": "API_URL=a", ".env.production": "APIURL=b" });
  expect(out).toMatch(/API_?URL and API_?URL set one field/);
});

/** Adds code to a project's copy of valibot, so that the module which init writes goes wrong. */
const alterValibot = (cwd, code) => appendFileSync(join(cwd, "node_modules/valibot/index.js"), `\n${code}`);

test.for([
  ["a value that no file has", "b: 'x'", "app.b differs: it was not there"],
  ["another text", "a: 'x'", "app.a differs\n"],
  ["a null", "a: null", "app.a differs: it was text, and is null"],
  ["an empty list", "a: []", "app.a differs: it was text, and is an empty list"],
])("a module that gives %s does not pass for unchanged", async ([, member, line]) => {
  const cwd = project({ "config.json": '{ "app": { "a": "text" } }' });
  const altered = `const v = librariesUnderTest.valibot;
    exports.object = (fields) => v.pipe(v.object(fields), v.transform((object) => ({ ...object, ${member} })));`;
  alterValibot(cwd, altered);
  expect((await cli(cwd, "init")).out).toContain(`  - ${line}`);
});

test("a module that does not load is a failure", async () => {
  const cwd = project({ ".env": "A=a" });
  alterValibot(cwd, "exports.string = exports.number;");
  const { status, out } = await cli(cwd, "init");
  expect([status, out]).toEqual([1, expect.stringMatching(/does not load under default.*must be a number/s)]);
});

test.for([
  ["config.cjs", { type: "module" }, true],
  ["config.js", {}, true],
  ["config.js", { type: "module" }, false],
])("%s in a package %j loads, also in the command", async ([out, manifest, isCommonJs]) => {
  const cwd = project({
    "config/shop.json": '{ "my-db": { "port": 1 } }',
    "package.json": JSON.stringify(manifest),
  });
  expect((await cli(cwd, `init --out ${out}`)).out).toContain("1 value is unchanged");
  expect(readFileSync(join(cwd, out), "utf8").includes("require(")).toBe(isCommonJs);
  expect((await cli(cwd, `check ${out} --options ${out} --strict`)).status).toBe(0);
});

test("any default file of node-config, with single values over it, gives a module that changes no value", async () => {
  const key = fc.constantFrom(
    ..."a host x-type MaxKeys password b.c /api/* 404 en-US $ref _id url".split(" "),
  );
  const scalar = fc.constantFrom(
    "",
    "a",
    "5",
    "true",
    "a,b",
    "${a}",
    "[1]",
    '{"a":1}',
    0,
    1,
    1.5,
    true,
    false,
    null,
  );
  const { section } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, scalar, tie("section"), fc.array(tie("value"), { maxLength: 2 })),
    section: fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  }));
  const property = fc.asyncProperty(
    section,
    fc.dictionary(key, scalar, { maxKeys: 3 }),
    async (base, production) => {
      const { out } = await initialized({
        "config/default.json": JSON.stringify({ app: base }),
        "config/production.json": JSON.stringify({ app: production }),
      });
      expect(out.match(/^ {2}(?:- |warning).*/gm)).toBeNull();
    },
  );
  await fc.assert(property, { seed: 20, numRuns: 60 });
});

test.for([
  [{ "main.js": 'require("dotenv").config({ quiet: true });' }, "base"],
  [{ "main.js": 'require("dotenv").config({ quiet: true, path });' }, "local"],
  [{ "main.js": 'require("dotenv").config({ debug: on({}), path });' }, "local"],
  [{ "main.js": 'require("dotenv").config(); // Not ".env.local"' }, "base"],
  [{ "seed.js": 'require("dotenv").config();', "main.js": "process.loadEnvFile(`.env.${stage}`);" }, "local"],
  [{ "app.ts": "ConfigModule.forRoot({ isGlobal: true }); OrmModule.forRoot(orm);" }, "base"],
  [{ "app.ts": 'ConfigModule.forRoot({ envFilePath: [".env.local", ".env"] });' }, "local"],
  [{ "package.json": '{ "scripts": { "start": "node -r dotenv/config main.js" } }' }, "base"],
  [{ "package.json": '{ "scripts": { "start": "node --env-file=.env main.js" } }' }, "base"],
  [{ "package.json": '{ "scripts": { "start": "node --env-file=.env.local main.js" } }' }, "local"],
])("with %j, the module takes the %s value", async ([files, value]) => {
  const { load } = await initialized({ ".env": "A=base", ".env.local": "A=local", ...files });
  expect(load().values).toEqual({ env: { A: value } });
});

test("where the code chooses among .env files, the proof says which order it assumes", async () => {
  const files = { ".env": "A=base", ".env.production": "A=prod" };
  const choosing = { "main.js": 'require("dotenv").config({ path: `.env.${stage}` });' };
  expect((await initialized({ ...files, ...choosing })).out).toContain("Assumed: .env, then .env.local");
  expect((await initialized({ ...files, ...dependingOn("next") })).out).not.toContain("Assumed");
  expect((await initialized({ ".env": "A=a", ".env.example": "A=" })).out).not.toContain("Assumed");
});

test.for([
  { "env.js": 'require("dotenv").config({ path: path.join(__dirname, "..", ".env") });' },
  { "env.js": 'process.loadEnvFile("../../.env");' },
  { "app.ts": "ConfigModule.forRoot({ envFilePath: [`env/.env.${stage}`] });" },
  starting("node --env-file=../.env --env-file=.env main.js"),
  starting("env-cmd -f deploy/.env node main.js", "env-cmd"),
])("with %j, a .env file may lie elsewhere, and the proof says which ones it assumes", async (files) => {
  const { out } = await initialized({ "main.js": "process.env.A", ...files });
  expect(out).toContain("Assumed: .env, then .env.local, then a profile's files. If your code reads others");
});

test.for([
  starting("dotenv -e ../../.env -- next dev", "next", "dotenv-cli"),
  { ...starting("dotenv -e ../../.env -- node main.js"), "config/default.json": '{ "db": { "port": 1 } }' },
])("with %j, the proof says that the module's envFiles may lack a file", async (files) => {
  const { out } = await initialized({ "main.js": "process.env.A", ...files });
  expect(out).toContain("Assumed: envFiles has each .env file that your code or a script names");
});

test.for(["node --env-file=.env main.js", "cp docs/.env.example ./.env", "node scripts/.environment.js"])(
  "the script %s leaves nothing to assume",
  async (start) => {
    const { out } = await initialized({ ".env": "A=a", ...starting(start) });
    expect(out).toContain("1 value is unchanged under 1 profile\n\n");
  },
);

test("a .env file or an example without variables is neither listed nor called unread", async () => {
  const fresh = await initialized({ ".env": "# A=a\n", ".env.example": "A=a" });
  expect(fresh.out).toMatch(/^Read \.env\.example\n/);
  expect(fresh.out).not.toContain("does not read");
  expect(fresh.out).toContain("--allow-missing");
  const commented = await initialized({ ".env": "A=a", ".env.example": "# A=\n" });
  expect(commented.out).toMatch(/^Read \.env\n/);
});

test("the defaults of dotenv-defaults stay below .env", async () => {
  const files = { ".env": "A=own", ".env.defaults": "A=default\nB=default" };
  const manifest = JSON.stringify({ dependencies: { "dotenv-defaults": "*" } });
  expect((await initialized({ ...files, "package.json": manifest })).load()).toEqual({
    values: { env: { A: "own", B: "default" } },
    warnings: [],
  });
  expect((await initialized(files)).out).toContain("To have it read, name it in envFiles.");
});

test("what dotenv-expand read in another way is listed", async () => {
  const { out } = await initialized({
    ".env": "A=a\nHASH=\\$2b\\$10\nBARE=$A/b\nQUOTED='${A}'\nSAME=${A}\\${b}",
    ...dependingOn("dotenv-expand"),
  });
  expect(out).toContain(
    "2 values are unchanged under 1 profile\n  - env.HASH differs\n  - env.BARE differs\n  - env.QUOTED differs\n",
  );
});

test("a placeholder that was blank, and now stops the load, is named", async () => {
  const { out } = await initialized({ ".env": "A=${NOPE}/hidden", ...dependingOn("dotenv-expand") });
  expect(out).toContain("the placeholder ${NOPE} has no value");
  expect(out).not.toContain("hidden");
});

test.for([
  [{ "main.js": 'require("dotenv").config({ override: true });' }, "With dotenv's override"],
  [
    { "config/default.json": '{ "a": 1 }', "package.json": '{ "dependencies": { "dotenv": "*" } }' },
    "NODE_CONFIG counts only as a real variable",
  ],
])("what no option can keep of %j is said", async ([files, note]) => {
  expect((await initialized({ ".env": 'NODE_CONFIG={"a":2}', ...files })).out).toContain(note);
});

test("a plain file is not overridden by its namesakes in other folders, only by its profiles' files", async () => {
  const { load } = await initialized({
    "config.json": '{ "host": "localhost" }',
    "config-eu.json": '{ "host": "eu" }',
    "config/prod/config.json": '{ "host": "prod" }',
  });
  expect([load().values, load({ profiles: ["eu"] }).values]).toEqual([{ host: "localhost" }, { host: "eu" }]);
});

test.for(["config/default.yml", "shop.yml"])("in %s, a number that is not finite is listed", async (name) => {
  const { out } = await initialized({ [name]: 'a:\n  most: .inf\n  least: -.INF\n  type: ".inf"' });
  expect(out).toContain(
    "1 value is unchanged under 1 profile\n  - a.most differs: it was a number, and is text\n  - a.least differs",
  );
});
