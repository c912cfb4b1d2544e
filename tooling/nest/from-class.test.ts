import "reflect-metadata";
import { inspect } from "node:util";
import * as transformer from "class-transformer";
import { defaultMetadataStorage } from "class-transformer/cjs/storage.js";
import * as validator from "class-validator";
import * as propbind from "propbind";
import ts from "typescript";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { ConfigField } from "../../packages/nest/src/classes/config-field.ts";
import { fromClass } from "../../packages/nest/src/classes/from-class.ts";
import { problemsOf } from "../testing/failure.ts";
import { load, loadError } from "../testing/load.ts";

// Only this package has the two libraries.
vi.mock("../../packages/nest/src/classes/load-peers.cjs", () => ({
  loadValidator: () => validator,
  loadTransformerStorage: () => defaultMetadataStorage,
}));

/** Compiles classes as tsc does, and gives the one named Config. */
function compile(source, options = {}) {
  const scope = { ...transformer, ...validator, ...propbind, ConfigField, fromClass, v };
  const names = Object.keys(scope).filter((name) => /^\w+$/.test(name) && name !== "default");
  const settings = {
    target: "es2022",
    strict: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  const code = ts.transpile(source, { ...settings, ...options });
  return new Function(...names, `${code}; return Config;`)(...names.map((name) => scope[name]));
}

const bind = (source, setting) => load(fromClass(compile(source)), setting).value;
const report = (source, yaml) =>
  loadError(fromClass(compile(source)), { yaml })
    .problems.map(({ code, name, origin }) => `${code} ${name} ${origin?.line ?? "-"}`)
    .sort();

const MAIL = `
  enum Level { Debug, Warn }
  class Pool { @IsString() name: string; @IsInt() @Min(1) maxSize = 4; }
  class Base { @IsInt() @Max(65535) port: number; }
  class Config extends Base {
    @IsString() hostName: string;
    @IsEnum(Level) level: Level = Level.Debug;
    @IsIn(["plain", "START_TLS"]) mode: "plain" | "START_TLS" = "plain";
    @IsOptional() @IsBoolean() debug?: boolean | null;
    @ConfigField() timeout: Duration = Duration.parse("1s");
    @IsEmail({}, { each: true }) admins: string[] = [];
    @ValidateNested() main: Pool;
    @IsOptional() @ValidateNested() spare?: Pool;
    @ValidateNested({ each: true }) @Type(() => Pool) pools: Pool[] = [];
    retries = 3;
    get address() { return this.hostName + ":" + this.port; }
  }`;

test.for(["es2022", "es2021"])(
  "types come from the metadata, and defaults from initializers, for %s",
  (target) => {
    const Config = compile(MAIL, { target });
    const yaml =
      "app: {host-name: 007, level: warn, mode: start-tls, debug: on, admins: a@example.org, main.name: m}";
    const env = { APP_PORT: "25", APP_TIMEOUT: "2s", APP_POOLS_0_NAME: "p", APP_POOLS_0_MAX_SIZE: "2" };
    const { value } = load(fromClass(Config), { yaml, env });
    expect(value).toEqual({
      port: 25,
      hostName: "007",
      level: 1,
      mode: "START_TLS",
      debug: true,
      timeout: propbind.Duration.parse("2s"),
      admins: ["a@example.org"],
      main: { name: "m", maxSize: 4 },
      pools: [{ name: "p", maxSize: 2 }],
      retries: 3,
    });
    expect([value instanceof Config, value.address]).toEqual([true, "007:25"]);
    expect([value.main, ...value.pools].map((pool) => pool.constructor.name)).toEqual(["Pool", "Pool"]);
  },
);

test("violations have origins, and are reported with all other problems", () => {
  const violations = "app:\n  port: 70000\n  admins:\n    - a@example.org\n    - b\n";
  const found = [
    "missing app.host-name -",
    "missing app.main.name -",
    "validation app.admins[1] 5",
    "validation app.port 2",
  ];
  expect(report(MAIL, violations)).toEqual(found);
  expect(report(MAIL, `${violations}  retries: many\n  pools:\n    - {name: p, max-size: 0}`)).toEqual(
    [...found, "conversion app.retries 6", "validation app.pools[0].max-size 8"].sort(),
  );
  const [problem] = loadError(fromClass(compile("class Config { @Max(9) port: number }")), {
    yaml: "app.port: 10",
  }).problems;
  expect(problem).toMatchObject({ value: "10", message: "must not be greater than 9" });
});

test("a nested initializer is patched and validated, and no two loads share it", () => {
  const source = `
    class Db { @IsString() host: string; @Transform(({ value }) => value.split(";")) tags = ["a"]; port = 1 }
    class Config { db = Object.assign(new Db(), { port: 2 }) }`;
  expect(report(source, "")).toEqual(["missing app.db.host -"]);
  expect(bind(source, { yaml: "app.db.host: h" }).db).toEqual({ host: "h", tags: ["a"], port: 2 });
  expect(bind(source, { yaml: "app.db: {host: h, tags: b;c}" }).db.tags).toEqual(["b", "c"]);
  const target = fromClass(compile(`class Config { tags = ["a"] }`));
  expect(load(target).value.tags).not.toBe(load(target).value.tags);
});

test("constraints see inside a Secret, and their messages do not show it", () => {
  const source = `class Config { @IsString() @MinLength(9, { message: "$value is short" }) pin: Secret }`;
  expect(bind(source, { env: { APP_PIN: "012345678" } }).pin.reveal()).toBe("012345678");
  const error = loadError(fromClass(compile(source)), { env: { APP_PIN: "Zq7xKv9w" } });
  expect(error.problems).toMatchObject([{ message: "****** is short" }]);
  expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("Zq7xKv9w");
});

test("a Secret that a transform makes is masked, and a transform gets text", () => {
  const source = `class Config {
    @Transform(({ value }) => new Secret(value.trim())) @MinLength(9) pin: Secret;
    @Transform(({ value }) => value === "true") debug: boolean = true;
  }`;
  const { problems } = loadError(fromClass(compile(source)), { yaml: "app.pin: Zq7xKv9w" });
  expect(problems).toMatchObject([{ name: "app.pin", value: "******" }]);
  const loaded = load(fromClass(compile(source)), { yaml: "app: {pin: 012345678, debug: false}" });
  expect(loaded).toMatchObject({ value: { debug: false }, warnings: [] });
});

test("a constraint across properties sees them all, and is not run when one has failed", () => {
  const source = `class Config {
    @IsBoolean() tls = false;
    @ValidateIf((all) => !all.tls) @Max(99) port = 443;
    @IsInt() size = 1;
    @Equals(true, { message: "needs a size" }) get isSized() { return this.size > 0; }
  }`;
  expect(report(source, "app: {port: 100, size: 0}")).toEqual([
    "validation app.is-sized -",
    "validation app.port 1",
  ]);
  expect(report(source, "app: {tls: true, port: 100, size: big}")).toEqual(["conversion app.size 1"]);
});

test("ConfigField states options and types, and collections and recursion bind", () => {
  const source = `
    class Node { @IsInt() id: number; @IsOptional() @Type(() => Node) next?: Node | undefined; @Type(() => Node) kids: Node[] = [] }
    class Config {
      @ConfigField({ env: "DATABASE_URL" }) url: URL;
      @ConfigField({ type: v.optional(duration({ unit: "s" }), 5) }) wait: Duration;
      @ConfigField({ type: v.object({ a: v.optional(v.number(), 1) }) }) section: { a: number };
      @ConfigField({ type: Bindable.mapOf(Bindable.integer) }) limits: Record<string, number>;
      @ConfigField({ delimiter: ";" }) @IsInt({ each: true }) ids: Set<number>;
      @Type(() => Node) nodes: Map<string, Node>;
    }`;
  const yaml = "app: {limits.a: 1, ids: 1;2, nodes.n: {id: 1, next.id: 2, kids: [{id: 3}]}}";
  const node = (id, rest) => ({ id, kids: [], ...rest });
  expect(bind(source, { yaml, env: { DATABASE_URL: "pg://db/x" } })).toEqual({
    url: new URL("pg://db/x"),
    wait: propbind.Duration.parse("5s"),
    section: { a: 1 },
    limits: { a: 1 },
    ids: new Set([1, 2]),
    nodes: new Map([["n", node(1, { next: node(2), kids: [node(3)] })]]),
  });
});

test("without decorator metadata, as under esbuild, the constraints give the types", () => {
  const Config = compile(
    "class Config { @IsInt() port: number; @IsString({ each: true }) hosts: string[] }",
    { emitDecoratorMetadata: false },
  );
  expect(load(fromClass(Config), { yaml: "app: {port: 1, hosts: 'a,b'}" }).value).toEqual({
    port: 1,
    hosts: ["a", "b"],
  });
});

test.for([
  ["class Config { port: number }", "port", "no decorator metadata"],
  ["class Config { @IsDefined() port: number | string }", "port", "only Object"],
  ["class Config { @IsObject() limits: Record<string, number> }", "limits", "only Object"],
  [
    "class Db { @IsArray() hostNames: string[] = [] } class Config { @ValidateNested() db: Db }",
    "db.host-names",
    "items of Db.hostNames",
  ],
  ["class Db {} class Config { @ValidateNested() db: Db }", "db", "no property"],
  [
    'class Config { @Reflect.metadata("design:type", Function) @MinLength(1) pin: Secret }',
    "pin",
    "imported as a type",
  ],
  ["class Config {}", "", "no property"],
  ["class Config { constructor(readonly port: number) {} }", "", "needs no arguments"],
  [
    "@ValidatorConstraint({ async: true }) class Slow { async validate() {} } class Config { @Validate(Slow) a: string }",
    "a",
    "async",
  ],
])("%s is refused with its cause", ([source, name, cause]) => {
  expect(problemsOf(() => fromClass(compile(source)))).toMatchObject([
    { code: "schema", name, message: expect.stringContaining(cause) },
  ]);
});

test("an unset property whose condition holds is missing, unless it has a message of its own", () => {
  const source = `class Config {
    @IsBoolean() tls = false;
    @ValidateIf((all) => all.tls) @IsString() @IsNotEmpty() cert: string;
    @ValidateIf((all) => all.tls) @IsString({ message: "is needed for TLS" }) ca: string;
    @ValidateIf((all) => all.tls) @IsString({ message: "$property is needed for TLS" }) key: string;
  }`;
  expect(report(source, "app.tls: true")).toEqual([
    "missing app.cert -",
    "validation app.ca -",
    "validation app.key -",
  ]);
  expect(bind(source, { yaml: "app.tls: false" })).toEqual({ tls: false });
});

test("a discriminator is refused, since the subclass would be neither bound nor checked", () => {
  const source = `
    class Store { @IsString() kind: string }
    class Disk extends Store { @IsInt() size: number }
    class Config {
      @Type(() => Store, { discriminator: { property: "kind", subTypes: [{ name: "disk", value: Disk }] } })
      store: Store;
    }`;
  expect(problemsOf(() => fromClass(compile(source)))).toMatchObject([
    { code: "schema", name: "store", message: expect.stringContaining("discriminator") },
  ]);
});

test("a name in @Expose is the field's variable, or another spelling, or refused", () => {
  const exposed = (name) =>
    `class Config { @Expose({ name: "${name}" }) @IsString() hostName = "localhost"; }`;
  expect(bind(exposed("DB_HOST"), { env: { DB_HOST: "db" } }).hostName).toBe("db");
  expect(bind(exposed("host_name"), { yaml: "app:\n  host_name: db" }).hostName).toBe("db");
  expect(problemsOf(() => fromClass(compile(exposed("server"))))).toMatchObject([
    { name: "host-name", message: expect.stringContaining("exposed as server") },
  ]);
});

test("a transform on a list gets a text whole, and items converted", () => {
  const source = `class Config {
    @Transform(({ value }) => (typeof value === "string" ? value.split(";").map(Number) : value))
    @Type(() => Number) @IsInt({ each: true }) ports: number[];
  }`;
  expect(bind(source, { env: { APP_PORTS: "1;2" } }).ports).toEqual([1, 2]);
  expect(bind(source, { yaml: "app.ports: [1, 2]" }).ports).toEqual([1, 2]);
});

test("a transform that reads a neighbour is a problem", () => {
  const source =
    'class Config { @IsString() host: string; @Transform(({ obj }) => obj.host + "/") link: string }';
  expect(loadError(fromClass(compile(source)), { yaml: "app: {host: h, link: l}" }).problems).toMatchObject([
    { name: "app.link", message: expect.stringContaining("obj.host") },
  ]);
});

test("nested classes bind as a record or a list where TypeScript records neither", () => {
  const source = `
    class Db { @IsInt() port: number }
    class Config { @ValidateNested({ each: true }) @Type(() => Db) dbs: Record<string, Db> }`;
  expect(bind(source, { yaml: "app.dbs: {main: {port: 1}}" }).dbs).toEqual({ main: { port: 1 } });
  expect(bind(source, { yaml: "app.dbs: [{port: 1}]" }).dbs).toEqual([{ port: 1 }]);
  expect(report(source, "app.dbs: {main: {port: x}}")).toEqual(["conversion app.dbs.main.port 1"]);
});

test("a constructor may have an optional parameter", () => {
  const source =
    "class Config { @IsInt() port = 1; constructor(partial?: object) { Object.assign(this, partial) } }";
  expect(bind(source, { env: { APP_PORT: "2" } }).port).toBe(2);
});

/** What class-transformer and class-validator make of some values, beside what a load of the same gives. */
function bothWays(source, plain) {
  const Config = compile(source);
  const instance = transformer.plainToInstance(Config, plain);
  const pathsOf = (errors, start) =>
    errors.flatMap(({ property, constraints, children = [] }) => {
      const path = /^\d/.test(property) ? `${start}[${property}]` : `${start}.${property}`;
      return [...(constraints ? [path] : []), ...pathsOf(children, path)];
    });
  const invalid = pathsOf(validator.validateSync(instance, { forbidUnknownValues: false }), "app");
  const setting = { files: { "application.json": JSON.stringify({ app: plain }) } };
  const json = (value) => JSON.parse(JSON.stringify(value));
  return invalid.length > 0
    ? [[...new Set(loadError(fromClass(Config), setting).problems.map(({ name }) => name))], invalid]
    : [json(load(fromClass(Config), setting).value), json(instance)];
}

const SSO = "class Sso { @IsString() @MinLength(2) id: string; }";
const BY_TEXT =
  'class Config { @Type(() => Boolean) @Transform(({ obj, key }) => obj[key] === "true") on: boolean; }';
const SWITCHED = `${SSO} class Outer { @ValidateNested() @Type(() => Sso) sso: Sso; }
  class Config {
    @IsBoolean() on: boolean;
    @ValidateIf((o) => o.on) @ValidateNested() @Type(() => Outer) outer: Outer;
    @ValidateIf((o) => o.on) @ValidateNested() @Type(() => Sso) all: Sso[];
  }`;
const OPTION =
  "class Config { @IsBoolean() on: boolean; @MinLength(2, { validateIf: (o) => o.on }) id: string; }";
const reshaped = (result, type, rule = "") =>
  `${SSO} class Config { ${rule} @Type(() => Sso) @Transform(({ value }) => ${result}) sso: ${type}; }`;

test.for([
  [BY_TEXT, { on: "true" }],
  [BY_TEXT, { on: "false" }],
  [BY_TEXT, { on: "never" }],
  [
    "class Config { @Type(() => Number) @Transform(({ value, obj }) => [value, obj.n]) n: any; }",
    { n: "05" },
  ],
  [
    "class Config { @Type(() => Duration) @Transform(({ value }) => Duration.parse(value)) d: Duration; }",
    { d: "1s" },
  ],
  [
    `${SSO} class Config { @Type(() => Sso) @Transform(({ value }) => JSON.parse(value)) sso: Sso; }`,
    { sso: '{"id":"ab"}' },
  ],
  [
    `${SSO} class Config { @ValidateNested() @Type(() => Sso) @Transform(({ value }) => value) sso: Sso; }`,
    { sso: { id: "a" } },
  ],
  [
    `${SSO} class Config { @ValidateNested() @Type(() => Sso)
      @Transform(({ value }) => plainToInstance(Sso, JSON.parse(value))) all: Sso[]; }`,
    { all: '[{"id":"ab"}]' },
  ],
  [reshaped("({ ...value, url: `sso:${value.id}` })", "any"), { sso: { id: "ab" } }],
  [reshaped("({ name: value.id })", "any"), { sso: { id: "ab" } }],
  [reshaped("new URL(`sso:${value.id}`)", "any"), { sso: { id: "ab" } }],
  [reshaped("value.map(({ id }, rank) => ({ id, rank }))", "any[]"), { sso: [{ id: "ab" }] }],
  [reshaped('value.split(";").map((id) => new URL(`sso:${id}`))', "any[]"), { sso: "ab;cd" }],
  [reshaped('Object.assign(new Sso(), { id: "a" })', "Sso", "@ValidateNested()"), { sso: { id: "ab" } }],
  [SWITCHED, { on: false, outer: { sso: { id: "a" } }, all: [{ id: "a" }] }],
  [SWITCHED, { on: true, outer: { sso: { id: "a" } }, all: [{ id: "ab" }, { id: "a" }] }],
  [SWITCHED, { on: true, outer: { sso: { id: "ab" } }, all: [] }],
  [OPTION, { on: false }],
  [OPTION, { on: false, id: "a" }],
  [OPTION, { on: true }],
  [
    `${SSO} class Config { @ValidateNested() @Type(({ property }) => (property === "sso" ? Sso : String)) sso: Sso; }`,
    { sso: { id: "a" } },
  ],
])("class %# gives what the two libraries give", ([source, plain]) => {
  const [ours, theirs] = bothWays(source, plain);
  expect(ours).toEqual(theirs);
});

test("the items that a transform parses are validated", () => {
  const source = `${SSO} class Config { @ValidateNested() @Type(() => Sso) @Transform(({ value }) => JSON.parse(value)) all: Sso[]; }`;
  expect(report(source, `app.all: '[{"id":"a"}]'`)).toEqual(["validation app.all 1"]);
});

test("a problem in what a transform parses names its member, but shows nothing of a secret", () => {
  const source = (options) => `${SSO} class Config {
    @ConfigField(${options}) @Type(() => Sso) @Transform(({ value }) => JSON.parse(value)) sso: Sso; }`;
  const errorOf = (options, APP_SSO) => loadError(fromClass(compile(source(options))), { env: { APP_SSO } });
  expect(errorOf("", "{}").problems).toMatchObject([{ name: "app.sso", message: "id must be set" }]);
  expect(errorOf("{ sensitive: true }", '{"id":"§","token":"hunter2"}').message).not.toMatch(/§|hunter2/);
});

const POOL = "class Pool { @IsInt() @Min(1) min = 1; @IsInt() max = 4; }";
const MAY_PARSE = '@Transform(({ value }) => (typeof value === "string" ? JSON.parse(value) : value))';
const withPool = (property) => `${POOL} class Config { @Type(() => Pool) ${MAY_PARSE} ${property} }`;

test.for([
  [{}, { min: 1, max: 4 }],
  [{ yaml: "app.pool:" }, { min: 1, max: 4 }],
  [{ yaml: "app.pool: ''" }, { min: 1, max: 4 }],
  [{ env: { APP_POOL: "" } }, { min: 1, max: 4 }],
  [
    { env: { APP_POOL: "" }, yaml: "app.pool.min: 2" },
    { min: 2, max: 4 },
  ],
  [
    { env: { APP_POOL: '{"max":9}' }, yaml: "app.pool.min: 2" },
    { min: 1, max: 9 },
  ],
])("a section with a transform binds as one without, unless it is one text: %j", ([setting, pool]) => {
  const { value, warnings } = load(fromClass(compile(withPool("pool: Pool;"))), setting);
  expect(value).toEqual({ pool });
  expect(value.pool.constructor.name).toBe("Pool");
  expect(warnings).toEqual([]);
});

test("the sources patch the initializer of a section with a transform", () => {
  const source = withPool("pool: Pool = Object.assign(new Pool(), { max: 8 });");
  expect(bind(source, { yaml: "app.pool.min: 2" })).toEqual({ pool: { min: 2, max: 8 } });
});

test("a Map with a transform starts empty, or from its initializer", () => {
  expect(bind(withPool("pools: Map<string, Pool>;"), {}).pools).toEqual(new Map());
  const { pools } = bind(withPool('pools = new Map([["a", new Pool()]]);'), { yaml: "app.pools.b.min: 2" });
  expect([...pools.keys()].sort()).toEqual(["a", "b"]);
});

test("a section's initializer is validated, and not given to its transform", () => {
  const config = (
    min,
  ) => `${POOL} class Config { @Type(() => Pool) @Transform(({ value }) => JSON.parse(value))
    pool: Pool = Object.assign(new Pool(), { min: ${min} }); }`;
  expect(bind(config(2), {})).toEqual({ pool: { min: 2, max: 4 } });
  expect(report(config(0), "")).toEqual(["validation app.pool.min -"]);
});

test("a section that only a text can set is missing under its own name", () => {
  const source = `${SSO} class Config { @Type(() => Sso) @Transform(({ value }) => JSON.parse(value)) sso: Sso; }`;
  expect(report(source, "")).toEqual(["missing app.sso -"]);
});

test("the load's converter for a section's class comes before its transform", () => {
  const Config = compile(`${withPool("pool: Pool;")} Config.Pool = Pool;`);
  const convert = (text) => Object.assign(new Config.Pool(), { max: text.length });
  const { value } = load(fromClass(Config), {
    yaml: "app.pool: xx",
    converters: [{ type: Config.Pool, convert }],
  });
  expect(value).toEqual({ pool: { min: 1, max: 2 } });
});

test("a constraint that gives a promise does not pass", () => {
  const withValidate = (code) =>
    `class Config { @ValidateBy({ name: "x", validator: { ${code} } }) a: string; }`;
  for (const code of ["async validate() { return false; }", "validate: () => Promise.resolve(false)"])
    expect(loadError(fromClass(compile(withValidate(code))), { yaml: "app.a: b" }).message).toContain(
      "async constraint",
    );
});

test("a @Type that reads the object is refused by name", () => {
  const source = `${SSO} class Config { @Type(({ object }) => (object.sso.id ? Sso : String)) sso: Sso; }`;
  expect(problemsOf(() => fromClass(compile(source)))).toMatchObject([{ code: "schema", name: "sso" }]);
});

test("a @Transform beside @Type(() => Duration) may take the text or the instance", () => {
  const config = (change) =>
    `class Config { @Type(() => Duration) @Transform(({ value }) => ${change}) ttl: Duration; }`;
  for (const change of ["value.trim()", "Duration.parse(`${value.toSeconds()}s`)"])
    expect(String(bind(config(change), { yaml: "app.ttl: 2m" }).ttl)).toBe("2m");
  expect(report(config("value.trim()"), "app.ttl: soon")).toEqual(["validation app.ttl 1"]);
});

test.for([
  ["URL", "value.hostname", "string", "http://db/x", "db"],
  ["URL", "String(value)", "string", "HTTP://db", "http://db/"],
  ["URL", 'value.protocol === "https:"', "boolean", "https://db", true],
  ["Period", "value.days", "number", "2w", 14],
])("a transform from %s by %s to a declared %s gets the instance", ([from, change, to, text, result]) => {
  const source = `class Config { @Type(() => ${from}) @Transform(({ value }) => ${change}) x: ${to}; }`;
  expect(bind(source, { env: { APP_X: text } }).x).toBe(result);
});

test.for([
  ["value + 1n", "41"],
  ["BigInt(value)", "42"],
  ['BigInt(value.replace("n", ""))', "42"],
  ['BigInt(value.replace("n", ""))', "42n"],
])("a transform beside @Type(() => BigInt) may be %s, for %s", ([change, APP_X]) => {
  const source = `class Config { @Type(() => BigInt) @Transform(({ value }) => ${change}) x: bigint; }`;
  expect(bind(source, { env: { APP_X } }).x).toBe(42n);
});

test("a constraint on each value of a Map names the entry that breaks it", () => {
  const source = `class Config { @Min(1, { each: true }) @Type(() => Number) limits: Map<string, number>; }`;
  expect(report(source, "app.limits:\n  a: 1\n  b: 0")).toEqual(["validation app.limits.b 3"]);
});

test("a field may state its converter", () => {
  const source = `class Config { @ConfigField({ converter: { type: "hex", convert: (text) => parseInt(text, 16) } }) mask: number; }`;
  expect(bind(source, { yaml: "app.mask: ff" }).mask).toBe(255);
});

test.for([
  ["Set<Secret>", "v.set(secret())", "[abc]", "[a]"],
  ["Map<string, Secret>", "v.map(v.string(), secret())", "{k: abc}", "{k: a}"],
])("a constraint on each member of a %s sees the secrets' values", ([type, schema, good, bad]) => {
  const source = `class Config { @ConfigField({ type: ${schema} }) @MinLength(3, { each: true }) pins: ${type} }`;
  expect(bind(source, { yaml: `app.pins: ${good}` }).pins.size).toBe(1);
  expect(report(source, `app.pins: ${bad}`)).toEqual([expect.stringMatching(/^validation app\.pins/)]);
});

test("a field that states its converter needs no type that could be bound", () => {
  const converter = "{ type: 'shout', convert: (text) => text.toUpperCase() }";
  const source = `class Config { @ConfigField({ converter: ${converter} }) word: Object }`;
  expect(bind(source, { yaml: "app.word: hi" }).word).toBe("HI");
});
