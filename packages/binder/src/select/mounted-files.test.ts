import { Bindable } from "@propbind/binder";
import { field, secret } from "@propbind/validation";
import * as v from "valibot";
import { expect, test } from "vitest";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const IMPORT = "propbind.config.import: configtree:s/\n";
const db = v.object({ adminPassword: secret() });
const passwordOf = (setting): string => load(db, { prefix: "db", ...setting }).value.adminPassword.reveal();

test.for(["DB_ADMIN_PASSWORD", "db_admin_password", "DB_ADMINPASSWORD"])(
  "%s binds at the tree's rank",
  (name) => {
    const setting = { yaml: `${IMPORT}db.admin-password: dev`, files: { [`s/${name}`]: "a${b}\n" } };
    expect(passwordOf(setting)).toBe("a${b}");
    expect(passwordOf({ ...setting, env: { DB_ADMIN_PASSWORD: "env" } })).toBe("env");
    const files = { ...setting.files, "config/application.yml": "db.admin-password: higher" };
    expect(passwordOf({ ...setting, files })).toBe("higher");
  },
);

test("a file that is named like the key wins over one that is named like the variable", () => {
  expect(
    passwordOf({ yaml: IMPORT, files: { "s/db/admin-password": "key", "s/DB_ADMIN_PASSWORD": "variable" } }),
  ).toBe("key");
});

test.for([
  [{ "s/APP_TO_0": "a", "s/app.to[1]": "b" }, "Name the files of a list in one way"],
  [{ "t/APP_TO_0": "a", "s/app.to[1]": "b" }, "give all of its items in one source"],
])("the items in %j are not one list, and the hint is: %s", ([files, hint]) => {
  const yaml = "propbind.config.import: optional:configtree:t/, configtree:s/";
  const { problems } = loadError(v.object({ to: v.array(v.string()) }), { yaml, files });
  expect(problems).toMatchObject([{ name: "app.to[1]", hint: expect.stringContaining(hint) }]);
});

test("the prefix of variables holds", () => {
  const files = { "s/shop_db_admin_password": "own", "s/DB_ADMIN_PASSWORD": "foreign" };
  expect(passwordOf({ yaml: IMPORT, files, envPrefix: "SHOP" })).toBe("own");
  const foreign = { yaml: `${IMPORT}db.admin-password: dev`, files: { "s/DB_ADMIN_PASSWORD": "foreign" } };
  expect(load(db, { prefix: "db", ...foreign, envPrefix: "SHOP" }).warnings).toEqual([]);
});

test.for([
  ["PG_PASS", "pg_pass"],
  ["pg_pass", "PG_PASS"],
  ["pg.pass", "PG_PASS"],
  ["PASS", "pass"],
])("the placeholder %s finds the file %s", ([key, name]) => {
  expect(
    passwordOf({ yaml: `${IMPORT}db.admin-password: \${${key}:dev}`, files: { [`s/${name}`]: "real" } }),
  ).toBe("real");
});

test("a field that names its variable finds the file", () => {
  const schema = v.object({ url: v.pipe(v.string(), field({ env: "DATABASE_URL" })) });
  expect(load(schema, { yaml: IMPORT, files: { "s/database_url": "u" } }).value).toEqual({ url: "u" });
});

test.for([
  ["a field", v.strictObject({ apiKey: v.string() }), { apiKey: "k" }],
  ["a strict section", v.strictObject({ api: v.object({ key: v.string() }) }), { api: { key: "k" } }],
  ["a map", v.record(v.string(), v.string()), { api_key: "k" }],
  ["a map of anything", v.record(v.string(), v.unknown()), { api_key: "k" }],
  ["a loose object", v.looseObject({}), { api_key: "k" }],
  ["an untyped value", Bindable.any, { api_key: "k" }],
])("at the root, api_key gives %s one value and no warning", ([, schema, value]) => {
  const setting = { prefix: "", files: { "s/api_key": "k" }, env: {} };
  const loaded = load(schema, { ...setting, locations: ["configtree:s/"], unknownKeys: "error" });
  expect(loaded).toEqual({ value, warnings: [] });
});

test.for([
  ["jdbc:${db_url}", "jdbc:h/x"],
  ["./s/db_url", "./s/db_url"],
  ["${db_url:dev}", "h/x"],
])("a lower value that refers to the file, %s, still applies", ([written, url]) => {
  const setting = { prefix: "db", yaml: `${IMPORT}db.url: ${written}`, files: { "s/db_url": "h/x" } };
  expect(load(v.object({ url: v.string() }), setting)).toEqual({ value: { url }, warnings: [] });
});

test.for(["OLD_HOST", "old_host"])(
  "the file %s of a deprecated field's variable sets no replacement",
  (name) => {
    const old = v.pipe(v.string(), field({ env: "OLD_HOST", deprecated: { replacement: "host" } }));
    const setting = { yaml: `${IMPORT}app.host: new`, files: { [`s/${name}`]: "old" } };
    const { value, warnings } = load(v.object({ host: v.string(), old }), setting);
    expect(value).toEqual({ host: "new", old: "old" });
    expect(warnings.map(({ code }) => code)).toEqual(["deprecated"]);
  },
);

test("a secret in a union reads the same one of two files as a secret alone", () => {
  const setting = { env: { PASS_FILE: "a", APP_PASS_FILE: "b" }, files: { a: "named", b: "spelled" } };
  const passOf = (schema) =>
    load(v.object({ pass: v.pipe(schema, field({ env: "PASS" })) }), setting).value.pass.reveal();
  expect([secret(), v.union([v.literal(false), secret()])].map(passOf)).toEqual(["named", "named"]);
});
