// Plants a secret in generated texts and schemas, and searches every output for it.
import { inspect } from "node:util";
import fc from "fast-check";
import {
  Bindable,
  ConfigError,
  defineConfig,
  field,
  loadConfig,
  loadEnvironment,
  Secret,
  secret,
} from "propbind";
import { configpropsHandler } from "propbind/metadata";
import * as v from "valibot";
import { expect, test } from "vitest";
import { changesIn, takeSnapshot } from "../../packages/live/src/changes/config-change.ts";
import { cli, project } from "../testing/cli.ts";
import { slowTest } from "../testing/slow.ts";

const MARKER = "Zq7xKv9w";
const x = (schema) => v.object({ x: schema });
const yaml = (text) => ({ files: { "application.yml": text } });
const quoting = (value) => `bad: ${inspect(value, { depth: 9 })} ${value.pin?.reveal?.()}`;

/** The names of the outputs that have the marker. */
async function leaksOf(schema, { files = {}, env = {}, argv = [] }) {
  const definitions = { app: defineConfig("app", schema) };
  const cwd = project(
    { ...files, "config.cjs": 'module.exports = require("definitions");' },
    { definitions },
  );
  const warnings = [];
  const environment = loadEnvironment({ cwd, env, argv, onWarning: (warning) => warnings.push(warning) });
  const outputs = { warnings };
  try {
    const snapshot = takeSnapshot(definitions, {}, environment);
    outputs.changes = changesIn("app", { config: {}, records: new Map() }, snapshot);
    outputs.page = await configpropsHandler(definitions, { environment })(
      new Request("http://localhost/"),
    ).text();
    loadConfig({ app: defineConfig("app", schema, { validators: [quoting] }) }, { environment });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    outputs.report = [error, error.problems];
  }
  const keys = environment.sources.flatMap((source) => [...source.properties()].map(({ key }) => key));
  outputs.explanations = keys.filter((key) => /^app/i.test(key)).map((key) => environment.explain(key));
  for (const command of ["print", "explain app", "explain app.x"]) {
    outputs[command] = await cli(cwd, [...command.split(" "), "--schema", "config.cjs", "--", ...argv], env);
    expect(outputs[command].status).not.toBe(2);
  }
  const printed = (output) =>
    inspect(output, { depth: 20, showHidden: true, maxStringLength: null }).toLowerCase();
  return Object.keys(outputs).filter((name) => printed(outputs[name]).includes(MARKER.toLowerCase()));
}

const symbols = fc.constantFrom("", "", ..."@&;:=,/\\\"' #?%{}[]<>()\n", "//", "&a=", "''", "${");
const passwords = fc.tuple(symbols, symbols, symbols).map(([a, b, c]) => `p${a}${MARKER}${b}${MARKER}${c}`);

const labels = fc.constantFrom(
  "password",
  "Pwd",
  "client_secret",
  "apiKey",
  "X-Amz-Signature",
  "AccountKey",
  "sig",
);
const spaces = fc.constantFrom("", " ", "\t ");
const TEXTS = [
  (_, password) => `postgres://ada:${password}@db:5432/x?ssl=true`,
  (_, password) => `mongodb://ada:${password}@a:1,b:2/x`,
  (_, password) => `ada:${password}@tcp(db)/x`,
  (label, password, space) =>
    `jdbc:sqlserver://h:1433;user=sa;${label}${space}=${space}${password};encrypt=true`,
  (label, password, space) => `host=h ${label}${space}=${space}'${password}' port=1`,
  (label, password) => `Driver={d};${label}={${password}};Server=h`,
  (label, password) => `https://h/a?b=c&${label}=${password}&d=e`,
  (label, password, space) => `{"${label}"${space}:${space}${JSON.stringify(password)},"n":1}`,
  (label, password) => `<${label}>${password}</${label}>`,
  (label, password) => `run --${label} ${password}`,
];
const NESTINGS = [String, String, (text) => JSON.stringify({ inner: text }), (text) => `a, ${text}`];
const PLACINGS = [
  (text) => ({ env: { APP_X: text } }),
  (text) => ({ files: { "application.json": JSON.stringify({ app: { x: text } }) } }),
  (text) => ({ env: { APP_X: "1" }, ...yaml(`app.x: ${JSON.stringify(text)}`) }),
  (text) => ({ env: { LINK: text }, ...yaml("app.x: ${LINK}") }),
];
const PLAIN = [
  v.string(),
  v.number(),
  v.array(v.string()),
  v.array(v.number()),
  v.unknown(),
  v.object({ a: v.string() }),
];

/** By position, since a failure that prints whole schemas cannot be read. */
const oneOf = (items) => fc.nat(items.length - 1);

slowTest("a password inside any text is in no output", async () => {
  const inputs = fc.tuple(
    oneOf(TEXTS),
    labels,
    passwords,
    spaces,
    oneOf(NESTINGS),
    oneOf(PLACINGS),
    oneOf(PLAIN),
  );
  const property = fc.asyncProperty(
    inputs,
    async ([form, label, password, space, nesting, placing, schema]) => {
      const text = NESTINGS[nesting](TEXTS[form](label, password, space));
      expect(await leaksOf(x(PLAIN[schema]), PLACINGS[placing](text)), text).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 10, numRuns: 120 });
});

/** Each wraps a schema, and gives the key below which the wrapped one then lies. */
const WRAPPERS = [
  [(inner) => v.object({ a: inner }), ".a"],
  [(inner) => v.optional(inner), ""],
  [(inner) => v.lazy(() => inner), ""],
  [(inner) => v.array(inner), "[0]"],
  [(inner) => v.record(v.string(), inner), ".k"],
  [(inner) => v.objectWithRest({}, inner), ".k"],
  [(inner) => v.union([v.unknown(), inner]), ""],
  [
    (inner) =>
      v.object({
        b: inner,
        old: v.pipe(v.optional(v.unknown()), field({ deprecated: { replacement: "b" } })),
      }),
    ".old",
  ],
];

slowTest("a value that a secret field could take is in no output, wherever it is written", async () => {
  const inputs = fc.tuple(fc.array(oneOf(WRAPPERS), { maxLength: 3 }), fc.nat(3), fc.boolean(), fc.boolean());
  const property = fc.asyncProperty(inputs, async ([picks, cut, isVariable, isShadowed]) => {
    const wrappers = picks.map((pick) => WRAPPERS[pick]);
    const schema = wrappers.reduceRight((inner, [wrap]) => wrap(inner), secret());
    // With steps cut off, the text stands at a section.
    const key = `app.x${wrappers
      .slice(0, wrappers.length - cut)
      .map(([, step]) => step)
      .join("")}`;
    const variable = key.replaceAll("]", "").replace(/[.[]/g, "_").toUpperCase();
    const written = isVariable ? { env: { [variable]: MARKER } } : yaml(`"${key}": ${MARKER}`);
    expect(await leaksOf(x(schema), { ...written, argv: isShadowed ? [`--${key}=new`] : [] }), key).toEqual(
      [],
    );
  });
  await fc.assert(property, { seed: 11, numRuns: 120 });
});

class Client {
  pin = new Secret("");
  inner = { pins: [new Secret("")] };
}
const pin = v.object({ pin: secret() });
const mapOf = (value) => v.record(v.string(), value);
const replacedBy = (replacement, schema) =>
  v.pipe(v.optional(schema), field({ deprecated: { replacement } }));
const pem = `-----BEGIN KEY-----\nMIIE${MARKER}abc\nAB${MARKER}==\n-----END KEY-----\n`;

test.for([
  ["a class's field", Bindable.ofClass(Client), { env: { APP_PIN: MARKER }, argv: [`--app.pin=${MARKER}2`] }],
  ["an instance's inner list", Bindable.ofInstance(new Client()), yaml(`app.inner.pins: ${MARKER}`)],
  [
    "a transform's Secret",
    x(
      v.pipe(
        v.string(),
        v.transform((text) => new Secret(text)),
      ),
    ),
    { env: { APP_X: MARKER }, ...yaml(`app.x: ${MARKER}2`) },
  ],
  ["an unquoted PEM key in .env", x(secret()), { files: { ".env": `APP_X=${pem}` } }],
  [
    "an unquoted PEM key in .properties",
    x(secret()),
    { files: { "application.properties": `app.x=${pem}` } },
  ],
  ["braces", pin, yaml(`app.pin: {${MARKER}: ${MARKER}}`)],
  ["what follows a comma", pin, yaml(`app: {pin: ab,${MARKER}}`)],
  ["a flag with a colon", pin, { argv: [`--app.pin:${MARKER}`] }],
  ["NAME_FILE, by mistake", pin, { env: { APP_PIN_FILE: MARKER } }],
  [
    "the variable of an option that lost",
    x(v.union([v.string(), v.object({ pin: v.pipe(secret(), field({ env: "APP_OTHER" })) })])),
    { env: { APP_X: "a", APP_OTHER: MARKER } },
  ],
  [
    "a key that is replaced by a full name",
    v.object({
      db: pin,
      old: v.pipe(v.optional(v.string()), field({ deprecated: { replacement: "app.db.pin" } })),
    }),
    yaml(`app.old: ${MARKER}\napp.db.pin: new`),
  ],
  [
    "JSON that a pipe parses",
    x(v.pipe(v.string(), v.parseJson(), pin)),
    { env: { APP_X: `{"pin":"${MARKER}"}` } },
  ],
  [
    "a list that a transform splits",
    x(
      v.pipe(
        v.string(),
        v.transform((text) => text.split(";")),
        v.array(secret()),
      ),
    ),
    { env: { APP_X: `${MARKER};b` } },
  ],
  ["the item after a password's flag", x(v.array(v.string())), yaml(`app.x: [--password, ${MARKER}]`)],
  [
    "the value beside a secret's name",
    x(v.array(v.object({ name: v.string(), value: v.string() }))),
    yaml(`app.x: [{value: ${MARKER}, name: X-Api-Key}]`),
  ],
  ["a key that is indented too little", x(v.optional(pin)), yaml(`app.pin: ${MARKER}`)],
  ["a misspelt section", v.object({ slack: v.optional(pin) }), yaml(`app.slakc.pin: ${MARKER}`)],
  ["a misspelt list", v.object({ hooks: v.optional(v.array(secret())) }), yaml(`app.hook: [${MARKER}]`)],
  ["an item without its dash", x(v.optional(v.array(pin))), yaml(`app.x: {pin: ${MARKER}}`)],
  ["a section with a dash", x(v.optional(pin)), yaml(`app.x: [{pin: ${MARKER}}]`)],
  ["a placeholder inside a password", x(v.string()), yaml(`app.x: pg://ada:a\${${MARKER}}b@db`)],
  ["a placeholder that swallows a URL's @", x(v.string()), yaml(`app.x: "pg://ada:a\${b@db:${MARKER}}"`)],
  ["a line that lost its space", x(v.optional(v.number())), yaml(`app: {"password:${MARKER}": 1}`)],
  ["a map's key with dots", x(mapOf(secret())), { ...yaml(`app.x.a.b: ${MARKER}`), argv: ["--app.x.a.b=c"] }],
  [
    "a list below a map's key with dots",
    x(mapOf(v.array(secret()))),
    { ...yaml(`app.x.a.b: ${MARKER}`), argv: ["--app.x.a.b=c"] },
  ],
  [
    "the JSON of a map's key with dots",
    x(mapOf(v.array(pin))),
    { ...yaml(`app.x.a.b: '[{"pin":"${MARKER}"}]'`), argv: ["--app.x.a.b[0].pin=c"] },
  ],
  [
    "a section that is inherited and overridden",
    v.object({ x: v.pipe(pin, field({ inherits: "app.common" })), common: v.unknown() }),
    yaml(`app: {x.pin: own, common.pin: ${MARKER}}`),
  ],
  [
    "a secret section's field that is overridden",
    x(secret(v.object({ a: v.string() }))),
    { ...yaml(`app.x.a: ${MARKER}`), argv: ['--app.x={"a":"b"}'] },
  ],
  [
    "a section's key that is replaced by a full name",
    v.object({ db: pin, legacy: v.object({ old: replacedBy("app.db.pin", v.string()) }) }),
    yaml(`app.legacy.old: ${MARKER}\napp.db.pin: new`),
  ],
  [
    "the default of a Map",
    x(v.optional(v.map(v.string(), v.string()), new Map([["a", `pg://ada:${MARKER}@db`]]))),
    {},
  ],
  [
    "the NAME_FILE of a field's own variable, by mistake",
    x(v.pipe(secret(), field({ env: "APP_OWN" }))),
    { env: { APP_OWN_FILE: MARKER }, argv: ["--app.x=a"] },
  ],
  [
    "the own variable of a section",
    x(v.pipe(pin, field({ env: "APP_OWN" }))),
    { env: { APP_OWN: `{"pin":"${MARKER}"}` }, argv: ["--app.x.pin=a"] },
  ],
  [
    "the replacement of two keys that replace each other",
    v.object({ a: replacedBy("b", v.string()), b: replacedBy("a", secret()) }),
    yaml(`app.a: ${MARKER}`),
  ],
])("a secret in %s is in no output", async ([, schema, setting]) => {
  expect(await leaksOf(schema, setting)).toEqual([]);
});

test("a plain value is found in every output, so a secret would be", async () => {
  expect(await leaksOf(x(v.string()), { env: { APP_X: MARKER } })).toEqual([
    "changes",
    "page",
    "report",
    "explanations",
    "print",
    "explain app",
    "explain app.x",
  ]);
});
