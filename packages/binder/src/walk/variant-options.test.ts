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

  test.for([
    [{ yaml: "app.store: {type: s3, pol.port: 2}" }, "app.store.pool.port"],
    [{ yaml: "app.store: {type: ftp, auth.usr: a}" }, "app.store.auth.user"],
    [{ yaml: "app.store.pool.prot: 2", env: { APP_STORE_TYPE: "s3" } }, "app.store.pool.port"],
    [{ env: { APP_STORE: '{"type":"s3","pol":{"port":2}}' } }, "app.store.pool.port"],
    [{ yaml: "app.stores: [{type: s3}, {type: ftp, tsl.port: 2}]" }, "app.stores[1].tls.port"],
  ])("suggests a field of the chosen option: %j", ([setting, suggestion]) => {
    const both = v.object({ ...schema.entries, stores: v.optional(v.array(store)) });
    expect(load(both, setting).warnings).toMatchObject([{ code: "unknown-property", suggestion }]);
  });

  test("warns of a member of JSON that has the wrong form for the chosen option", () => {
    const { warnings } = load(schema, { env: { APP_STORE: '{"type":"s3","pool":[1],"id":1}' } });
    expect(warnings).toMatchObject([{ code: "unknown-property", name: "app.store.pool[0]" }]);
  });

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
    { yaml: "app.store: {}", env: { APP_STORE: "s3" }, unknownKeys: "error" },
    { env: { store: "s3" }, prefix: "" },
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

  test.for([
    ["APP_STORE_TLS_PORT", { env: { APP_STORE_TLS_PORT: "2", APP_STORE_AUTH_KEY: "" } }],
    ["APP_STORE_AUTH_KEY", { env: { APP_STORE_TYPE: "", APP_STORE_AUTH_KEY: "k", APP_STORE_HOSTS: "1" } }],
    ["APP_STORE_HOSTS_0", { files: { ".env": "APP_STORE_HOSTS_0=1" } }],
    ["MY_APP_STORE_HOSTS", { env: { MY_APP_STORE_HOSTS: "1" }, envPrefix: "MY" }],
  ])("warns once that %s is lost without the tag", ([variable, setting]) => {
    const { value, warnings } = load(schema, setting);
    expect(value).toEqual({});
    expect(warnings).toMatchObject([
      {
        code: "ignored-value",
        name: "app.store.type",
        message: `is not set, so ${variable} sets nothing`,
        hint: "It must be one of s3, ftp.",
      },
    ]);
    expect(warnings[0].value).toBeUndefined();
  });

  test.for([
    { env: { APP_STORE_HOSTS: " " } },
    { env: { APP_STORE_OTHER: "a", APP_STORE_TLS_MODE: "a" } },
    { env: { APP_STORE_TLS_PORT: "tcp://10.0.0.1:443" } },
    { env: { APP_STORE_HOSTS: "1" }, yaml: "app.name: ${APP_STORE_HOSTS}" },
    { env: { APP_STORE_POOL_PORT: "1" } },
  ])("says nothing of a variable that is blank, or has another use: %j", (setting) => {
    const wider = v.partial(v.object({ ...schema.entries, name: v.string(), storePoolPort: v.number() }));
    expect(load(wider, setting).warnings).toEqual([]);
  });

  test("says nothing of a variable if it is all of the empty prefix", () => {
    expect(load(v.optional(store), { prefix: "", env: { HOSTS: "1" } }).warnings).toEqual([]);
  });

  test("asks for the tag if a file sets a field", () => {
    expect(loadError(schema, { yaml: "app.store.tls.port: 2" }).problems).toMatchObject([
      { code: "missing", name: "app.store.type", hint: expect.stringContaining("one of s3, ftp") },
    ]);
  });
});

test.for([{ yaml: "app.store: s3" }, { yaml: "store: s3", prefix: "" }])(
  "a variant only warns of a file's text in place of its keys: %j",
  (setting) => {
    const { warnings } = load(v.object({ store: v.optional(v.variant("type", options)) }), setting);
    expect(warnings).toMatchObject([{ code: "ignored-value" }]);
  },
);

describe("an optional union with a constant field", () => {
  const schema = v.object({ store: v.optional(v.union(options)) });

  test("takes a file's text for an invalid value, as an object does", () => {
    const setting = { yaml: "app.store: s3", unknownKeys: "error" };
    expect(loadError(schema, { yaml: setting.yaml }).problems).toMatchObject([{ code: "conversion" }]);
    expect(load(schema, { ...setting, ignoreInvalidFields: true }).value).toEqual({});
    expect(load(v.object({ store: v.fallback(v.union(options), null) }), setting).value.store).toBeNull();
  });

  test.for([v.object, v.strictObject])(
    "keeps its default for the fields that another option shares",
    (object) => {
      const timed = (type, fields) => object({ type: v.literal(type), timeout: v.number(), ...fields });
      const union = v.union([timed("s3", { bucket: v.string() }), timed("disk", { path: v.string() })]);
      const store = v.optional(union, { type: "s3", timeout: 5, bucket: "b" });
      const { value } = load(v.object({ store }), { env: { APP_STORE_TYPE: "disk", APP_STORE_PATH: "/x" } });
      expect(value.store).toEqual({ type: "disk", timeout: 5, path: "/x" });
    },
  );

  test.for(["{type: , tls.port: }", "{pool.port: }"])(
    "stays unset if all of its values are blank: %s",
    (keys) => {
      expect(load(schema, { yaml: `app.store: ${keys}`, unknownKeys: "error" })).toEqual({
        value: {},
        warnings: [],
      });
    },
  );

  test("stays unset as a map's entry too, but asks for a blank tag where it is needed", () => {
    const [store, yaml] = [v.union(options), "app.store.type:"];
    expect(load(v.record(v.string(), store), { yaml }).value).toEqual({});
    expect(loadError(v.object({ store }), { yaml }).problems).toMatchObject([{ name: "app.store.type" }]);
  });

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

test("a typo in a list's item warns in a source that does not give the tag", () => {
  const hosts = v.array(v.object({ port: v.number() }));
  const store = v.variant("type", [option("s3", { hosts }), option("ftp", {})]);
  const setting = { yaml: "app.hosts: [{port: 1, prot: 2}]", env: { APP_TYPE: "s3" } };
  expect(load(store, setting).warnings).toMatchObject([{ name: "app.hosts[0].prot" }]);
});

test("without a tag, the option whose tag is optional takes the keys", () => {
  const disk = v.object({ type: v.optional(v.literal("disk"), "disk"), path: v.string() });
  expect(load(v.variant("type", [...options, disk]), { yaml: "app.path: /a" }).value).toEqual({
    type: "disk",
    path: "/a",
  });
});

test("a variant whose tag is no constant in some option tries each option", () => {
  const store = v.variant("type", [...options, v.object({ type: v.string(), port: v.number() })]);
  expect(load(store, { yaml: "app: {type: mine, port: '2'}" }).value).toEqual({ type: "mine", port: 2 });
});
