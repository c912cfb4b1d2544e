import { defineConfig, duration, field, loadEnvironment, secret, url } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import type { BoundProperty } from "./configprops-handler.ts";
import { configpropsHandler } from "./configprops-handler.ts";

const environmentOf = (files: Record<string, string>, env = {}) =>
  loadEnvironment({ cwd: folder(files), env, argv: [] });
const get = (query = "", init: RequestInit = {}): Request => new Request(`http://localhost/${query}`, init);
const app = (entries: v.ObjectEntries) => ({ app: defineConfig("app", v.object(entries)) });

/** Each property as `name = value @ origin < shadowed`. */
async function rows(entries: v.ObjectEntries, yaml: string, env = {}, files = {}): Promise<string[]> {
  const environment = environmentOf({ "application.yml": yaml, ...files }, env);
  const { properties } = (await configpropsHandler(app(entries), { environment })(get()).json()) as {
    properties: BoundProperty[];
  };
  return properties.map(({ name, value, origin, shadowed }) =>
    [
      `${name} = ${value} @ ${origin?.line ?? origin?.resource ?? "default"}`,
      ...shadowed.map((one) => one.value),
    ].join(" < "),
  );
}

test("each bound value comes with its origin and what it shadows, and unbound keys do not come", async () => {
  const entries = {
    port: v.number(),
    on: v.boolean(),
    wait: v.optional(duration(), "30s"),
    none: v.optional(v.string()),
  };
  expect(
    await rows(entries, "app.port: 1\napp.on: yes\nother: 1", { APP_PORT: "2", UNRELATED: "x" }),
  ).toEqual(["app.port = 2 @ APP_PORT < 1", "app.on = true @ 2", "app.wait = 30s @ default"]);
});

test("a list replaces its default and lower lists, and maps and objects are laid over theirs", async () => {
  const entries = {
    to: v.optional(v.array(v.string()), ["d"]),
    empty: v.optional(v.array(v.string()), ["d"]),
    items: v.array(v.object({ n: v.number(), m: v.optional(v.number(), 7) })),
    level: v.optional(v.record(v.string(), v.string()), { root: "info", db: "off" }),
    pool: v.optional(v.object({ minSize: v.number(), maxSize: v.number() }), { minSize: 1, maxSize: 2 }),
    unset: v.optional(v.object({ n: v.optional(v.number(), 1) })),
  };
  const yaml =
    "app.to: [a, b]\napp.empty: []\napp.items: [{ n: 1 }]\napp.level.db: warn\napp.pool.max-size: 3";
  expect(await rows(entries, yaml, { APP_TO: "x,y" })).toEqual([
    "app.to = x,y @ APP_TO < a < b",
    "app.empty = [] @ 2",
    "app.items[0].n = 1 @ 3",
    "app.items[0].m = 7 @ default",
    "app.level.root = info @ default",
    "app.level.db = warn @ 4",
    "app.pool.min-size = 1 @ default",
    "app.pool.max-size = 3 @ 5",
  ]);
});

const TLS = v.object({ verify: v.optional(v.boolean(), true) });

test.for([
  ["a file", v.nullable(TLS), "app.tls: null", "1"],
  ["its default", v.nullish(TLS, null), "", "default"],
  ["its fallback", v.fallback(v.nullable(TLS), null), "app.tls: 1", "default"],
])("a section that is null by %s has none of its fields' defaults", async ([, tls, yaml, origin]) => {
  const all = await rows({ tls }, yaml);
  expect(all.map((row) => row.split(" < ")[0])).toEqual([`app.tls = null @ ${origin}`]);
});

test("a value from a field's own variable or a deprecated key has that origin", async () => {
  const entries = {
    link: v.pipe(url(), field({ env: "DATABASE_URL" })),
    host: v.pipe(v.optional(v.string()), field({ deprecated: { replacement: "name" } })),
    name: v.string(),
  };
  expect(await rows(entries, "app.link: http://a\napp.host: h", { DATABASE_URL: "pg://me:pw@b/c" })).toEqual([
    "app.link = pg://******@b/c @ DATABASE_URL < http://a",
    "app.host = h @ 2",
    "app.name = h @ 2",
  ]);
});

test("no secret is shown, nor one that lost, nor a key that feeds one", async () => {
  const entries = {
    pin: secret(),
    file: secret(),
    pins: v.array(secret()),
    whole: secret(v.object({ part: v.string() })),
    either: v.union([v.number(), secret()]),
    feeds: v.string(),
    copy: v.string(),
    password: v.pipe(
      v.string(),
      v.transform((text) => ({ text })),
    ),
    map: v.record(v.string(), v.string()),
    free: v.unknown(),
  };
  const yaml = `app: { pin: "\${app.feeds}", file: LEAK, pins: [LEAK], whole.part: LEAK, either: LEAK, feeds: LEAK, copy: "x\${app.password}",
    password: LEAK, map: { api-key: LEAK, link: "redis://:LEAK@h" }, free: { a: [{ token: LEAK }] } }`;
  const all = await rows(
    entries,
    yaml,
    { APP_PIN: "LEAK", APP_PINS: "LEAK,LEAK", APP_FILE_FILE: "pin.txt" },
    { "pin.txt": "LEAK" },
  );
  expect(all).toHaveLength(11);
  expect(all.filter((row) => row.includes("LEAK") || !row.includes("******"))).toEqual([]);
});

test("a browser gets a page in which values are text, and nothing is cached", async () => {
  const environment = environmentOf({}, { APP_A: "</td><script>alert(1)</script>" });
  const handle = configpropsHandler(app({ a: v.string() }), { environment });
  const response = handle(get("", { headers: { accept: "text/html" } }));
  expect(await response.text()).not.toContain("<script>alert");
  expect(response.headers.get("content-security-policy")).toContain("default-src 'none'");
  expect(response.headers.get("cache-control")).toBe("no-store");
  const json = handle(get("?format=json", { headers: { accept: "text/html" } }));
  expect(json.headers.get("content-type")).toContain("application/json");
});

test("HEAD has no body, and other methods and formats are refused", async () => {
  const handle = configpropsHandler(app({}), { environment: environmentOf({}) });
  expect(await handle(get("", { method: "HEAD" })).text()).toBe("");
  expect([handle(get("", { method: "POST" })).status, handle(get("?format=xml")).status]).toEqual([405, 400]);
});

test("a function gives the current environment, and one that does not bind gets the report", async () => {
  let environment = environmentOf({}, { APP_N: "1" });
  const handle = configpropsHandler(app({ n: v.number() }), { environment: () => environment });
  expect(await handle(get()).text()).toContain('"value":"1"');
  environment = environmentOf({}, { APP_N: "x" });
  const response = handle(get());
  expect([response.status, await response.text()]).toEqual([
    500,
    expect.stringContaining("must be a number"),
  ]);
});
