import { field } from "@propbind/validation";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const port = () => v.optional(v.object({ port: v.optional(v.number(), 1) }));
const retry = v.optional(v.strictObject({ count: v.optional(v.number(), 3) }), {});
const option = (type, fields) => v.object({ type: v.literal(type), retry, ...fields });
const options = [
  option("s3", { pool: port(), auth: v.optional(v.object({ key: v.string() })) }),
  option("ftp", {
    pool: port(),
    tls: port(),
    auth: v.optional(v.object({ user: v.string() })),
    hosts: v.optional(v.array(v.number())),
  }),
];

describe.for([
  ["variant", v.variant("type", options)],
  ["union with a constant field", v.union(options)],
])("an optional %s", ([, store]) => {
  const schema = v.object({ store: v.optional(store) });
  const withTag = (yaml, setting) =>
    load(schema, { yaml, ...setting, env: { APP_STORE_TYPE: "s3", ...setting.env } });

  test.for(["pool.prot", "retry.cuont", "auth.kye", "tls.prot", "hosts.name"])(
    "warns of %s in a source that does not give the tag, and still loads",
    (key) => {
      for (const unknownKeys of ["warn", "error"])
        expect(withTag(`app.store.${key}: 2`, { unknownKeys }).warnings).toMatchObject([
          { code: "unknown-property", name: `app.store.${key}` },
        ]);
    },
  );

  test("passes over such a typo where unknown keys are ignored", () => {
    expect(withTag("app.store.pool.prot: 2", { unknownKeys: "ignore" }).warnings).toEqual([]);
  });

  test("passes over what that source has for another option", () => {
    const yaml = "app.store: {type: ftp, tls.port: 2, auth.user: ada, hosts: [1]}";
    expect(withTag(yaml, { unknownKeys: "error" }).warnings).toEqual([]);
  });

  test("refuses a typo in the source of the tag, where unknown keys are errors", () => {
    const yaml = "app.store: {type: s3, pool.prot: 2}";
    expect(loadError(schema, { yaml, unknownKeys: "error" }).problems).toMatchObject([
      { name: "app.store.pool.prot" },
    ]);
  });

  test("loads with an unknown member of JSON that does not give the tag", () => {
    const env = { APP_STORE: '{"pool":{"port":2,"id":1}}' };
    expect(withTag("", { env, unknownKeys: "error" }).value.store.pool).toEqual({ port: 2 });
  });

  test("loads with an unknown key that it inherits", () => {
    const heir = v.object({ store: v.pipe(store, field({ inherits: "app.common" })) });
    const yaml = "app: {store.type: s3, common.pool: {port: 2, id: 1}}";
    expect(load(heir, { yaml, unknownKeys: "error" })).toMatchObject({
      value: { store: { pool: { port: 2 } } },
      warnings: [{ name: "app.common.pool.id" }],
    });
  });

  test.for([
    { env: { APP_STORE: "s3" } },
    { env: { APP_STORE: "s3" }, unknownKeys: "error" },
    { yaml: "app.store: s3" },
    { yaml: "app.store: s3", unknownKeys: "error", ignoreInvalidFields: true },
    { yaml: "app.store: {}", env: { APP_STORE: "s3" }, unknownKeys: "error" },
    { yaml: "store: s3", prefix: "" },
  ])("warns of text in place of its keys: %j", (setting) => {
    expect(load(schema, setting)).toEqual({
      value: {},
      warnings: [expect.objectContaining({ code: "ignored-value" })],
    });
  });

  test("refuses a file's text where unknown keys are errors", () => {
    const { problems } = loadError(schema, { yaml: "app.store: s3", unknownKeys: "error" });
    expect(problems).toMatchObject([{ name: "app.store" }]);
  });

  test("asks for the tag if a file sets a field", () => {
    expect(loadError(schema, { yaml: "app.store.tls.port: 2" }).problems).toMatchObject([
      { code: "missing", name: "app.store.type", hint: expect.stringContaining("one of s3, ftp") },
    ]);
  });
});

describe("an optional union with a constant field", () => {
  const schema = v.object({ store: v.optional(v.union(options)) });

  test.for(["{type: , tls.port: }", "{pool.port: }"])(
    "stays unset if all of its values are blank: %s",
    (keys) => {
      expect(load(schema, { yaml: `app.store: ${keys}`, unknownKeys: "error" })).toEqual({
        value: {},
        warnings: [],
      });
    },
  );

  test("stays unset, with a warning, if no key fits a field", () => {
    expect(load(schema, { yaml: "app.store.hosts.name: a" })).toEqual({
      value: {},
      warnings: [expect.objectContaining({ name: "app.store.hosts.name" })],
    });
  });

  test("loads over a lower file's list", () => {
    const setting = { yaml: "app.store: [a]", env: { APP_STORE_TYPE: "s3" }, unknownKeys: "error" };
    expect(load(schema, setting).value.store.type).toBe("s3");
  });
});
