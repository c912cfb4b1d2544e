import { toEnvName, toKebabCase } from "@propbind/names";
import { ConfigError } from "@propbind/problems";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { load } from "../../../../tooling/testing/load.ts";

const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..." \t\n\\\"'#:=,${}[]-!&*"),
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
  ),
});
const scalars = [
  [v.string(), text],
  [v.number(), fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((number) => number + 0)],
  [v.boolean(), fc.boolean()],
  [v.bigint(), fc.bigInt()],
];

/** A schema with a generator of its values. No name starts with another, which variables could not tell apart. */
const { node } = fc.letrec((again) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...scalars),
    again("node").map(([schema, values]) => [
      v.array(schema),
      fc.array(values, { minLength: 1, maxLength: 3 }),
    ]),
    again("node").map(([schema, values]) => [
      v.record(v.string(), schema),
      fc.dictionary(fc.constantFrom("eu", "us", "x9"), values, { minKeys: 1, noNullPrototype: true }),
    ]),
    fc
      .dictionary(
        fc.constantFrom("hostName", "maxURLLength", "oauth2Client", "ip_address", "port"),
        again("node"),
        { minKeys: 1 },
      )
      .map((fields) => {
        const part = (i) => Object.fromEntries(Object.entries(fields).map(([key, pair]) => [key, pair[i]]));
        return [v.object(part(0)), fc.record(part(1), { noNullPrototype: true })];
      }),
  ),
}));
const config = node.chain(([schema, values]) => values.map((value) => ({ schema, value })));

function flatten(value, key) {
  if (Array.isArray(value)) return value.flatMap((item, i) => flatten(item, `${key}[${i}]`));
  if (typeof value !== "object") return [[key, String(value)]];
  return Object.entries(value).flatMap(([name, part]) => flatten(part, `${key}.${toKebabCase(name)}`));
}

const unexpanded = (value) => String(value).replaceAll("${", "\\${");
const escaped = (value) =>
  value.replace(/[^\w]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

function toYaml(value, indent) {
  if (typeof value !== "object")
    return typeof value === "string" ? ` "${JSON.stringify(unexpanded(value)).slice(1, -1)}"` : ` ${value}`;
  const label = (key) => (Array.isArray(value) ? "-" : `${key}:`);
  return Object.entries(value)
    .map(([key, part]) => `\n${indent}${label(key)}${toYaml(part, `${indent}  `)}`)
    .join("");
}

test.for([
  ["YAML", (value) => ({ yaml: `app:${toYaml(value, "  ")}` })],
  [
    ".properties",
    (value) => ({
      files: {
        "application.properties": flatten(value, "app")
          .map(([key, x]) => `${key}=${escaped(unexpanded(x))}`)
          .join("\n"),
      },
    }),
  ],
  [
    "variables",
    (value) => ({ env: Object.fromEntries(flatten(value, "app").map(([key, x]) => [toEnvName(key), x])) }),
  ],
  ["arguments", (value) => ({ argv: flatten(value, "app").map(([key, x]) => `--${key}=${unexpanded(x)}`) })],
])("any config written as %s binds back to itself", ([, write]) => {
  const property = fc.property(config, ({ schema, value }) => {
    // A generated text may end in a line end, as a variable's should not.
    const setting = { ...write(value), ignoreWarnings: ["line-end"] };
    expect(load(schema, setting)).toEqual({ value, warnings: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.for([
  ["maxGröße", "APP_MAX_größe"],
  ["sayı", "APP_sayı"],
  ["delayµs", "APP_delayµs"],
  ["café", "APP_CAFÉ"],
  ["λόγος", "APP_ΛΌΓΟΣ"],
])("the field %s is set by its variable, %s", ([key, variable]) => {
  expect(toEnvName(`app.${key}`)).toBe(variable);
  expect(load(v.object({ [key]: v.string() }), { env: { [variable]: "x" } }).value).toEqual({ [key]: "x" });
});

test("no key, in any source or under any target, touches a prototype", () => {
  const snapshot = () =>
    [Object, Array, Function, Map].map(({ prototype }) =>
      Object.entries(Object.getOwnPropertyDescriptors(prototype)),
    );
  const before = snapshot();
  const path = fc.array(
    fc.constantFrom("__proto__", "[__proto__]", "constructor", "prototype", "toString", "a", "[0]"),
    { minLength: 1, maxLength: 4 },
  );
  const anyMap = v.record(v.string(), v.unknown());
  const schemas = [
    v.unknown(),
    anyMap,
    v.map(v.string(), anyMap),
    v.looseObject({ a: v.optional(anyMap, {}) }),
    v.array(v.unknown()),
  ];
  const sources = [
    (key) => ({ argv: [`--${key}=1`] }),
    (key) => ({ env: { [key]: "1" } }),
    (key) => ({ yaml: `"${key}": {polluted: 1}` }),
    (key) => ({ defaults: JSON.parse(`{"${key}": {"__proto__": {"polluted": 1}}}`) }),
    (key) => ({ files: { ".env": `${key}=1`, "application.properties": `${key}=1` } }),
  ];
  const property = fc.property(
    path,
    fc.constantFrom(...schemas),
    fc.constantFrom(...sources),
    (elements, schema, source) => {
      try {
        const { value } = load(schema, source(`app.${elements.join(".")}`));
        expect(value?.polluted).toBeUndefined();
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
      }
      expect(snapshot()).toEqual(before);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});
