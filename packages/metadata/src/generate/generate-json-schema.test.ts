import { Ajv } from "ajv";
import {
  ConfigError,
  dataSize,
  date,
  defineConfig,
  duration,
  field,
  ipAddress,
  loadConfig,
  period,
  url,
} from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { folder } from "../../../../tooling/testing/folder.ts";
import { generateJsonSchema } from "./generate-json-schema.ts";

enum Speed {
  Slow,
  VeryFast,
}
const int = v.pipe(v.number(), v.integer());
const node: v.GenericSchema = v.partial(v.object({ n: int, kids: v.array(v.lazy(() => node)) }));
const fields = {
  maxSize: int,
  ratio: v.number(),
  on: v.boolean(),
  text: v.string(),
  wait: duration(),
  size: dataSize(),
  keep: period(),
  link: url(),
  ip: ipAddress(),
  day: date(),
  mode: v.picklist(["READ_ONLY", "off"]),
  speed: v.enum(Speed),
  ports: v.array(int),
  waits: v.array(duration()),
  names: v.array(v.string()),
  hosts: v.array(v.object({ maxSize: int })),
  level: v.record(v.string(), int),
  lists: v.record(v.string(), v.array(int)),
  pools: v.record(v.string(), v.object({ maxSize: int })),
  open: v.objectWithRest({ name: v.optional(v.string()) }, int),
  closed: v.strictObject({ maxSize: int }),
  either: v.union([int, v.literal("auto"), v.object({ min: int })]),
  store: v.variant("type", [v.object({ type: v.literal("a"), n: int }), v.object({ type: v.literal("b") })]),
  tree: node,
  free: v.unknown(),
};
const definitions = {
  app: defineConfig("my.app", v.partial(v.object(fields))),
  strict: defineConfig("strict", v.object({ a: v.optional(int) }), { unknownKeys: "error" }),
};
const validate = new Ajv({ strict: false }).compile(generateJsonSchema(definitions));

function binds(yaml: string): boolean {
  // Keys below a single value are only warned of, but they bind to nothing.
  let hasStrayKeys = false;
  const onWarning = ({ hint = "" }) => {
    hasStrayKeys ||= hint.includes("takes one value");
  };
  try {
    loadConfig(definitions, {
      cwd: folder({ "application.yml": yaml }),
      env: { N: "1" },
      argv: [],
      onWarning,
    });
    return !hasStrayKeys;
  } catch (error) {
    if (error instanceof ConfigError) return false;
    throw error;
  }
}

/** For each field, the values that bind, then after ` ! ` those that do not. */
const VALUES = {
  "max-size": '1; "1"; " -1 "; 0x1F; "#ff"; ${N}; "1${N}"; null; "" ! 1.5; x; true; [1]; {a: 1}',
  ratio: '1; 1.5; "1e3"; .5 ! "1,5"; x',
  on: 'true; "yes"; OFF; 1; 0; "${N}" ! 2; maybe',
  text: "a; 1; 1.10; true; null ! [a]; {a: b}",
  wait: "30s; 1h30m; 1.5 h; 2 days; PT30S; 500; -1s ! soon; 5x; true",
  size: "10MB; 1.5 gb; 10MiB; 512; 3 bytes ! 10M; big",
  keep: "2w; 1y6m; P1Y; 10; 2 weeks ! 1.5; long",
  link: "https://a/b; jdbc:h2:mem ! /a; 1",
  ip: '10.0.0.1; "::1"; "[fe80::1%eth0]" ! localhost',
  day: "2024-03-02; 2024-03-02T10:30:00Z ! today",
  mode: "READ_ONLY; read-only; readOnly; off; false ! write; true; 3",
  speed: "0; 1; slow; very-fast ! 2; quick",
  ports: '[1, "2"]; 1,2; "1 , 2"; 1; []; ""; ${N}; {0: 1} ! [x]; "1,x"; true; [[1]]',
  waits: "1s,PT1M; [1s, 5] ! soon,1s; [soon]",
  names: "[a, 1]; a,b; 1 ! [[a]]",
  hosts: "[{maxSize: 1}]; [] ! [{max_size: x}]; text; [1]",
  level: '{a: 1}; {a.b: 1}; {a: {b: {c: 1}}}; {"[a/b]": 1}; {} ! {a: x}; {a: {b: x}}; {a.b: x}; 1',
  lists: '{a.b: [1]}; {a: {b: "1,2"}}; {"a[0]": 1} ! {a: [x]}; {"a.b[0]": x}',
  pools: "{a: {maxSize: 1}}; {a.max-size: 1} ! {a: {maxSize: x}}; {a.max-size: x}; {a: 1}",
  open: "{name: a, b: 1}; {b: {c: 1}} ! {b: x}",
  closed: "{MAXSIZE: 1}; {max_size: 1} ! {max-size: 1, other: 1}",
  either: "1; auto; {min: 1} ! manual; {min: x}",
  store: "{type: a, n: 1}; {type: B} ! {type: c}; {type: a, n: x}",
  tree: "{kids: [{kids: [{n: 1}]}]} ! {kids: [{kids: [{n: x}]}]}",
  free: "1; [a]; {a: {b: c}}",
};

test.each(Object.entries(VALUES))("for %s, the schema and the binder agree", (key, values) => {
  for (const [i, group] of values.split(" ! ").entries()) {
    for (const value of group.split("; ")) {
      for (const yaml of [
        `my:\n  app:\n    ${key}: ${value}`,
        `my.app.${key}: ${value}`,
        `my:\n  app.${key}: ${value}`,
      ]) {
        expect({ yaml, schema: validate(parse(yaml)), binder: binds(yaml) }).toEqual({
          yaml,
          schema: i === 0,
          binder: i === 0,
        });
      }
    }
  }
});

test.each([
  ["", true],
  ["my:", true],
  ["other: { a: 1 }\nmy.app.unknown: 1", true],
  ["propbind.config.activate.on-profile: prod\nspring.profiles: a", true],
  ["my.app.maxSize: x", false],
  ["my.app.max_size: x", false],
  ["my.app.hosts[0].max-size: x", false],
  ["my.app.hosts[0].max-size: 1", true],
  ["my.app.level.com.acme: x", false],
  ["my.app.lists.a[0]: 1", true],
  ["strict: { a: 1 }", true],
  ["strict: { b: 1 }", false],
  ["base: &b { a: 1 }\nstrict: { <<: *b }", true],
  ["base: &b { a: 1 }\nstrict: { <<: [*b, *b] }", true],
  ["base: &b { b: 1 }\nstrict: { <<: *b }", false],
  ["base: &b { a: x }\nstrict: { <<: [*b] }", false],
  ["base: &b { a: 1 }\nmy.app.level: { <<: [*b], c: { <<: [*b] } }", true],
  ["base: &b { a: { max-size: 1 } }\nmy.app.pools: { <<: [*b] }", true],
  ["base: &b { a: { max-size: x } }\nmy.app.pools: { <<: *b }", false],
  ["<<: { strict: { a: x } }", false],
])("of the file %j, both say %s", (yaml, isValid) => {
  expect([validate(parse(yaml)), binds(yaml)]).toEqual([isValid, isValid]);
});

test("a file that holds only a part is valid", () => {
  expect(validate({ my: { app: { hosts: [{}], store: { n: 1 } } } })).toBe(true);
});

test("keys and constants with the symbols of patterns are taken literally", () => {
  const odd = defineConfig("a", v.object({ "c++": v.picklist(["a|b", "(c)", "*"]), "x.y": int }));
  const check = new Ajv({ strict: false }).compile(generateJsonSchema({ odd }));
  const files = [{ "a.c++": "a|b" }, { "a.c++": "*" }, { "a.c++": "a" }, { a: { x: { y: "z" } } }];
  expect(files.map((file) => check(file))).toEqual([true, true, false, false]);
});

test.for([
  ["Use a URL", "Deprecated: Use a URL. Use a.link instead."],
  ["Use a URL.", "Deprecated: Use a URL. Use a.link instead."],
  ["It is insecure!", "Deprecated: It is insecure! Use a.link instead."],
  [undefined, "Deprecated. Use a.link instead."],
])("the reason %j for a deprecation reads as a sentence", ([reason, message]) => {
  const host = v.pipe(v.string(), field({ deprecated: { reason, replacement: "link" } }));
  const schema = generateJsonSchema({ a: defineConfig("a", v.object({ host, link: url() })) });
  expect(JSON.stringify(schema)).toContain(`"deprecationMessage":"${message}"`);
});

test("two names that differ only in their symbols keep their own types", () => {
  const odd = defineConfig("a", v.object({ p: v.array(int), "p.item": v.boolean() }));
  const check = new Ajv({ strict: false }).compile(generateJsonSchema({ odd }));
  const files = [{ p: [5] }, { p: [true] }, { "p.item": 5 }];
  expect(files.map((a) => check({ a }))).toEqual([true, false, false]);
});

test("additional metadata gives a field its description and the values to offer", () => {
  const additional = {
    properties: [{ name: "a.mode", description: "How to send" }],
    hints: [{ name: "a.mode", values: [{ value: "fast" }] }],
  };
  const schema = generateJsonSchema({ a: defineConfig("a", v.object({ mode: v.string() })) }, { additional });
  expect(schema.definitions["a.mode"]).toMatchObject({ description: "How to send", examples: ["fast"] });
});
