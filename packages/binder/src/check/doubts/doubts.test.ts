// Values that bind, but probably not as their writers meant; and their correct neighbours, which stay quiet.
import { duration, field, secret, url } from "propbind";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { load, loadError } from "../../../../../tooling/testing/load.ts";

const x = (schema) => v.object({ x: schema });
const [text, number, texts] = [v.string(), v.number(), v.array(v.string())];
const env = (APP_X, more = {}) => ({ env: { APP_X, ...more } });
const yaml = (value, variables = {}) => ({ yaml: `app:\n  x: ${value}\n`, env: variables });
const file = (name, content, more = {}) => ({ files: { [name]: content }, ...more });
const properties = (value) => file("application.properties", `app.x=${value}`);

const DOUBTFUL = {
  "kept-quotes": [
    [text, env('"a"')],
    [secret(), env("'a'")],
    [text, properties('"a"')],
    [text, properties("'a'")],
    [texts, properties('a, "b"')],
    [text, file("extra", 'app.x="a"', { yaml: "propbind.config.import: extra[.properties]" })],
    [text, { argv: ["--app.x='a'"] }],
    [texts, env('"a","b"')],
    [texts, env('a, "b"')],
    [text, yaml("pg://ada:${PW}@db", { PW: '"a"' })],
    [secret(), yaml("“a”")],
    [text, file(".env", "APP_X=“a”")],
    [text, yaml("${A}", { A: "“a”" })],
    [secret(), file("pw", '"a"\n', { env: { APP_X_FILE: "pw" } })],
  ],
  duplicate: [[secret(), yaml("${KEY}", { KEY: "a", KEY_FILE: "nowhere" })]],
  ciphertext: [
    [text, yaml("pg://ada:${PW}@db", { PW: "encrypted:BQUJDREVGR0hJSktMTU5PUFFSU1RVVldYWVo=" })],
    [texts, env("a,{cipher}682bc583f4641835")],
    [texts, env("{cipher}682b,{cipher}c583")],
    [secret(), file(".env", 'APP_X="encrypted:BQUJDREVGR0hJSktMTU5PUFFSU1RVVldYWVo="')],
    [text, yaml("ENC[AES256_GCM,data:abc=,iv:def=,tag:ghi=,type:str]")],
    [text, yaml("'{cipher}682bc583f4641835'")],
    [text, properties("ENC(G6N718UuyPE5bHyWKyuLQSm02auQPUtm)")],
  ],
  "lost-backslash": [
    [text, properties("jdbc:sqlserver://db\\SQLEXPRESS")],
    [text, properties("C:\\data\\logs")],
    [text, yaml('"C:\\temp\\new"')],
  ],
  encoding: [
    [text, file("application.properties", Buffer.from([...Buffer.from("app.x="), 0xd2, 0xee, 0xed, 0xe8]))],
  ],
  "repeated-flag": [[text, { argv: ["--app.x=a", "--app.x=b"] }]],
  "list-syntax": [
    [texts, properties("[a, b]")],
    [texts, env("['a', 'b']")],
    [texts, env("(a,b)")],
    [texts, env("[a]")],
    [texts, env("['*']")],
    [texts, env("[http://a?b=c]")],
    [texts, env('[\\"a\\"]')],
    [texts, env('("a" "b")')],
    [texts, { argv: ['--app.x=["a"]', '--app.x=["b"]'] }],
    [texts, yaml("\n    a\n    b")],
    [texts, yaml(">\n    a\n    b")],
    [texts, yaml("\n    -a")],
    [texts, env('["a", "b",]')],
    [texts, env("a,b,")],
    [texts, env("a,,b")],
    [texts, yaml("\n    -a\n    -b")],
    [texts, yaml("|\n    a\n    b")],
    [texts, env("a\nb")],
  ],
  "placeholder-syntax": [
    [text, yaml("${DB_HOST:-localhost}")],
    [number, yaml("${PORT:-8080}")],
    [text, yaml("${DB_HOST:?required}")],
    [text, yaml("${DB_HOST:-}")],
    [text, yaml("${TLS:+https}", { TLS: "1" })],
    [text, properties("pg://${HOST:-10.0.0.1}/x")],
    [text, yaml("${env:DB_HOST}", { DB_HOST: "db" })],
    [text, yaml("${env:REGION}", { REGION: "eu" })],
    [text, yaml("${env:TOKEN}")],
    [text, yaml("${env:region}", { region: "eu" })],
    [secret(), yaml("${sm://db-password}")],
    [text, file(".env", "H=db\nAPP_X=pg://$H/x")],
    [text, file(".env", 'APP_X="$HOME/x"', { env: { HOME: "/h" } })],
  ],
  "preloaded-dotenv": [
    [
      text,
      {
        files: { ".env": "APP_X=dev", ".env.production": "APP_X=prod" },
        ...env("dev", { NODE_ENV: "production" }),
      },
    ],
    [text, file(".env", "H=db\nAPP_X=${H}/x", env("${H}/x", { H: "db" }))],
    ...["APP_X=prod/x", "H=prod"].map((local) => [
      text,
      { files: { ".env": "H=db\nAPP_X=${H}/x", ".env.local": local }, ...env("db/x", { H: "db" }) },
    ]),
    [text, { ...yaml("${DB}", { DB: "dev" }), files: { ".env": "DB=dev", ".env.local": "DB=mine" } }],
  ],
  "ignored-value": [
    [v.optional(text, "d"), file("u", "ada", { env: { APP_X_FILE: "u" } })],
    [text, yaml("${DB_USER:dev}", { DB_USER_FILE: "u" })],
    [secret(), { ...yaml("dev"), ...file("application.properties", "APP_X=real") }],
  ],
  "blank-secret": [
    [secret(), env("")],
    [secret(), yaml("")],
    [secret(), file("pw", "\n", { env: { APP_X_FILE: "pw" } })],
  ],
  "null-value": [
    [text, yaml("null")],
    [text, yaml("~")],
    [text, file("application.json", '{"app": {"x": null}}')],
    [text, { defaults: { app: { x: null } } }],
  ],
  "untyped-value": [
    [v.unknown(), yaml("false")],
    [v.record(text, v.any()), yaml("{ssl: false}")],
  ],
  "split-key": [[v.record(text, v.record(text, text)), yaml("{shop.dev: {theme: dark}}")]],
  "two-readings": [
    [duration(), env("6M")],
    [v.union([text, v.boolean()]), yaml("false")],
    [v.union([text, texts]), env('["a", "b"]')],
    [v.union([v.boolean(), number]), yaml("${HOPS:1}")],
    [v.bigint(), env("0644")],
    [text, env("postgres://ada@server:a#b@db/x")],
    [number, yaml("0644")],
    [v.array(number), env("1,0755")],
    [text, env("postgres://ada:12#ab@db/x")],
  ],
};

describe.for(Object.entries(DOUBTFUL))("%s", ([code, cases]) => {
  test.for(cases)("is a warning with an origin and a way out, and no value (%#)", ([schema, setting]) => {
    const { warnings } = load(x(schema), setting);
    expect(warnings).toEqual([
      {
        code,
        name: expect.stringMatching(/^app\.x/),
        message: expect.any(String),
        origin: expect.any(Object),
        hint: expect.any(String),
      },
    ]);
  });
});

test.for([
  [text, yaml(`'"a"'`)],
  [text, file("a.properties", `app.x: '"a"'`, { yaml: "propbind.config.import: a.properties[.yml]" })],
  [text, env('"Ada" <ada@example.org>')],
  [text, { argv: [`--propbind.application.json={"app":{"x":"'a'"}}`] }],
  [text, { argv: [`--app={"x":"'a'"}`] }],
  [texts, env("'self','none'")],
  [text, env("encrypted:no")],
  [text, properties("http\\://h\\:80")],
  [text, properties("C:\\\\data")],
  [texts, { argv: ["--app.x=a", "--app.x=b"] }],
  [texts, env("[::1]:80,[::2]:80")],
  [texts, env("[::1],[::2]")],
  [texts, env("[::1]")],
  [texts, env("[a-z]")],
  [texts, env("")],
  [texts, yaml("-Xmx1g")],
  [texts, yaml("\n    '*.example.org'")],
  [texts, yaml("\n    --a,--b")],
  [texts, yaml(">\n    a,\n    b")],
  [texts, yaml(">\n    a b")],
  [text, yaml("“Just a motto”")],
  [text, yaml("${env:PROD}")],
  [v.union([text, v.boolean()]), yaml("'false'")],
  [v.union([v.boolean(), text]), yaml("false")],
  [v.union([text, texts]), env("a")],
  [texts, yaml('["", a]')],
  [number, yaml("${LIMIT:-1}")],
  [number, yaml("${OFFSET:-5}")],
  [number, yaml("${POOL_SIZE:-1}")],
  [text, yaml("${ZONE:+08:00}")],
  [text, yaml("${DATE_SEPARATOR:-}")],
  [text, yaml("${DB_HOST:-localhost}", { DB_HOST: "db" })],
  [text, file(".env", "APP_X=${DB_HOST:-localhost}")],
  [text, yaml("${env:dev}")],
  [text, yaml("${CDN://cdn.example.org}")],
  [text, yaml("${LINK:http://h}")],
  [secret(), file(".env", "APP_X=xy$tail")],
  [v.nullable(secret()), yaml("null")],
  [text, file(".env", "H=db\nAPP_X='$H'")],
  [text, file(".env", "APP_X=dev", env("dev"))],
  [text, file(".env", "H=db\nAPP_X=${H}/x", env("db/x", { H: "db" }))],
  [
    text,
    {
      files: { ".env": "APP_X=dev", ".env.production": "APP_X=prod" },
      ...env("real", { NODE_ENV: "production" }),
    },
  ],
  [text, { ...yaml("${APP_X}"), ...file("application.properties", "APP_X=real") }],
  [text, file("application.properties", "APP_X=low", env("high"))],
  [v.array(v.object({ a: number })), { argv: ['--app.x={"a":1}', '--app.x={"a":2}'] }],
  [text, yaml("")],
  [v.nullable(text), yaml("null")],
  [v.unknown(), yaml("'false'")],
  [v.unknown(), yaml("true")],
  [duration(), env("6m")],
  [duration(), env("PT6M")],
  [number, env("007")],
  [number, env("0.64")],
  [text, env("0644")],
  [text, env("https://example.org/a#b@c")],
  [text, env("http://localhost:3000#/users/@me")],
  [text, yaml("${LOG:info}\nlog-file: ${LOG_FILE}", { LOG_FILE: "a.log" })],
  // Only the value that is bound is looked at.
  [text, { ...properties('"a"'), ...env("b") }],
])("a correct input stays quiet (%#)", ([schema, setting]) => {
  expect(load(x(schema), setting).warnings).toEqual([]);
});

test.for([
  [text, yaml("Hello ${name} \\${x}"), "Hello ${name} \\${x}"],
  [text, env('"a"'), '"a"'],
  [v.record(text, texts), yaml("{a: '${b},'}"), { a: ["${b}", ""] }],
  [v.union([number, text]), yaml("${b}"), "${b}"],
])("a literal field has no placeholders and no doubts (%#)", ([schema, setting, value]) => {
  expect(load(x(v.pipe(schema, field({ literal: true }))), setting)).toEqual({
    value: { x: value },
    warnings: [],
  });
});

describe("a variable that sets nothing", () => {
  const schema = v.object({
    dbHost: v.optional(text),
    port: v.optional(number),
    link: v.pipe(v.optional(text), field({ env: "DATABASE_URL" })),
    tls: v.optional(v.object({ caPath: v.optional(text) })),
    pools: v.optional(v.array(v.object({ url: text, maxSize: v.optional(number) }))),
  });

  test.for([
    [{ env: { APP_DB_HOTS: "h" } }, "APP_DB_HOST"],
    [file(".env", "APP_PROT=1"), "APP_PORT"],
    [{ env: { DATABASE_ULR: "a" } }, "DATABASE_URL"],
    [{ env: { APP_TLS_CA_PTH: "a" }, yaml: "app.tls.ca-path: b" }, "APP_TLS_CA_PATH"],
    [{ env: { APP_POOLS_0_URL: "a", APP_POOLS_0_MAX_SZIE: "1" } }, "APP_POOLS_0_MAX_SIZE"],
    [{ env: { SHOP_DB_HOTS: "h" }, envPrefix: "SHOP", prefix: "" }, "SHOP_DB_HOST"],
    [file(".env", "DB_HOTS=h", { prefix: "" }), "DB_HOST"],
  ])("gets a suggestion if it is a typo (%#)", ([setting, suggestion]) => {
    expect(load(schema, setting).warnings).toMatchObject([{ code: "unknown-variable", suggestion }]);
  });

  test.for([
    { env: { APP_SERVICE_PLAN: "b" } },
    { env: { APP_DB_HOST2: "b" } },
    { env: { APP_DB_HOST: "a", APP_DB_HOSTS: "b" } },
    { env: { APP_PORTS: "1" }, yaml: "app.db-host: ${APP_PORTS}" },
    { env: { SORT: "1" }, prefix: "" },
  ])("is otherwise another program's (%#)", (setting) => expect(load(schema, setting).warnings).toEqual([]));
});

describe("corrected values", () => {
  const quietly = (value) => ({ value: { x: value }, warnings: [] });
  const pem = "-----BEGIN KEY-----\nAAAA\n-----END KEY-----\n";

  test.for([
    env(pem.replaceAll("\n", "\\n")),
    yaml(`'${pem.replaceAll("\n", "\\r\\n")}'`),
    yaml("${KEY}", { KEY: pem.replaceAll("\n", "\\n") }),
  ])("a PEM key gets its line ends (%#)", (setting) => expect(load(x(text), setting)).toEqual(quietly(pem)));

  test("a number that a file wrote is no boolean", () => {
    const trustProxy = x(v.union([v.boolean(), number]));
    expect(
      [yaml("1"), yaml("0"), yaml("true"), yaml("'1'")].map((setting) => load(trustProxy, setting).value.x),
    ).toEqual([1, 0, true, true]);
  });

  test("a string that stands before the boolean still takes a number", () =>
    expect(load(x(v.union([text, v.boolean(), number])), yaml("1"))).toEqual(quietly("1")));

  test("with keepTypes, and in overrides, a union takes the type that was written", () => {
    const schema = x(v.union([text, number, v.boolean()]));
    expect(load(schema, { ...yaml("3600"), keepTypes: true })).toEqual(quietly(3600));
    expect(load(schema, { ...yaml("'3600'"), keepTypes: true })).toEqual(quietly("3600"));
    expect(load(schema, { overrides: { "app.x": false } })).toEqual(quietly(false));
  });

  test("--no-name sets nothing but a boolean", () => {
    const { value, warnings } = load(x(v.optional(text, "d")), { argv: ["--app.no-x"] });
    expect([value, warnings]).toMatchObject([{ x: "d" }, [{ code: "unknown-property" }]]);
    expect(load(x(v.record(text, v.boolean())), { argv: ["--app.x.no-a"] }).value.x).toEqual({
      "no-a": true,
    });
  });

  test("--no-name is not seen by a placeholder", () =>
    expect(load(x(text), { ...yaml("${proxy:http://p}"), argv: ["--no-proxy"] })).toEqual(
      quietly("http://p"),
    ));

  test.for(["--no-app.x.beta", "--app.x.no-beta"])("%s switches off a known entry of a map", (flag) => {
    const setting = { ...yaml("{beta: true}"), argv: [flag] };
    expect(load(x(v.record(text, v.boolean())), setting)).toEqual(quietly({ beta: false }));
  });

  test("a key with dots stays whole above the field of a loose object", () => {
    const limits = x(v.record(text, v.looseObject({ rpm: v.optional(number, 9) })));
    expect(load(limits, yaml("{example.org: {rpm: 1}}"))).toEqual(quietly({ "example.org": { rpm: 1 } }));
  });

  test.for([{ ...yaml("'${KEYS:}'", { KEYS_FILE: "f" }) }, { env: { APP_X_FILE: "f" } }])(
    "NAME_FILE gives a list of secrets, and a secret object (%#)",
    (setting) => {
      const list = load(x(v.array(secret())), { ...setting, files: { f: "a,b\n" } });
      const object = load(x(secret(v.object({ a: text }))), { ...setting, files: { f: '{"a": "b"}' } });
      expect([list.value.x.map((one) => one.reveal()), object.value.x.reveal()]).toEqual([
        ["a", "b"],
        { a: "b" },
      ]);
      expect([...list.warnings, ...object.warnings]).toEqual([]);
    },
  );

  test("the variable FILE is no NAME_FILE of a secret object without a prefix", () => {
    const { value } = load(secret(v.object({ a: text })), { prefix: "", env: { A: "b", FILE: "absent" } });
    expect(value.reveal()).toEqual({ a: "b" });
  });

  test("--no-name is false", () => {
    expect(load(x(v.optional(v.boolean(), true)), { argv: ["--no-app.x"] })).toEqual(quietly(false));
    expect(load(x(v.optional(v.boolean(), true)), { argv: ["--app.no-x"] })).toEqual(quietly(false));
    expect(load(x(v.picklist(["true", "false"])), { argv: ["--app.no-x"] })).toEqual(quietly("false"));
  });

  test.for([
    [yaml("${DB_PW:dev}", { DB_PW_FILE: "pw" }), "real"],
    [yaml("${db.pw}", { DB_PW_FILE: "pw" }), "real"],
    [yaml("${A}:${B}", { A_FILE: "pw", B_FILE: "pw" }), "real:real"],
    [{ yaml: "app.x: ${link}\nlink: pg://u:${DB_PW}@h", env: { DB_PW_FILE: "pw" } }, "pg://u:real@h"],
    [{ ...yaml("${DB_PW}", { DB_PW_FILE: "pw" }), files: { ".env": "DB_PW=dev" } }, "real"],
    [{ ...yaml("${DB_PW}", { DB_PW: "higher" }), files: { ".env": "DB_PW_FILE=pw" } }, "higher"],
  ])("NAME_FILE works behind a secret's placeholder (%#)", ([setting, value]) => {
    expect(
      load(x(secret()), { ...setting, files: { ...setting.files, pw: "real\n" } }).value.x.reveal(),
    ).toBe(value);
  });

  test("a file behind a placeholder that cannot be read is a problem", () => {
    expect(loadError(x(secret()), yaml("${DB_PW:dev}", { DB_PW_FILE: "pw" })).problems).toMatchObject([
      { code: "unreadable" },
    ]);
  });

  test("blankIsUnset leaves blank text and null to the next variable or the default", () => {
    const schema = x(v.optional(text, "d"));
    const values = [env(""), env(" "), yaml("null"), yaml("a", { APP_X: "" })].map((setting) =>
      load(schema, { ...setting, blankIsUnset: true }),
    );
    expect(values).toEqual(["d", "d", "d", "a"].map(quietly));
    expect(load(x(v.optional(v.unknown(), "d")), { ...env(""), blankIsUnset: true })).toEqual(quietly("d"));
    expect(loadError(x(secret()), { ...env(""), blankIsUnset: true }).problems).toMatchObject([
      { code: "missing" },
    ]);
  });

  test("keepTypes keeps what a file wrote, where that loses nothing", () => {
    const setting = yaml("{a: false, b: 5, c: 0123, d: 1.10, e: NO, f: '5', g: null, h: [1.5]}", {
      APP_X_I: "1",
    });
    expect(load(x(v.unknown()), { ...setting, keepTypes: true })).toEqual(
      quietly({ a: false, b: 5, c: "0123", d: "1.10", e: "NO", f: "5", g: null, h: [1.5], i: "1" }),
    );
  });
});

describe("a Kubernetes service link", () => {
  const link = "tcp://10.0.0.5:6379";
  const variables = {
    REDIS_PORT: link,
    REDIS_PORT_6379_TCP: link,
    REDIS_PORT_6379_TCP_PROTO: "tcp",
    REDIS_PORT_6379_TCP_PORT: "6379",
    REDIS_PORT_6379_TCP_ADDR: "10.0.0.5",
    REDIS_SERVICE_HOST: "10.0.0.5",
    REDIS_SERVICE_PORT: "6379",
    REDIS_SERVICE_PORT_MAIN: "6379",
  };
  const port = (schema) => v.object({ port: schema });

  test.for([
    [port(v.union([number, v.literal("auto")])), "redis.port: 1", { port: 1 }],
    [port(text), "redis.port: 1", { port: "1" }],
    [port(v.array(number)), "redis.port: [1]", { port: [1] }],
    [port(text), "redis.port: ${REDIS_PORT:1}", { port: "1" }],
    [v.object({ link: text }), "redis.link: redis://h:${REDIS_PORT:1}", { link: "redis://h:1" }],
    [v.record(text, text), "redis.a: b", { a: "b" }],
    [v.unknown(), "redis.port: 1", { port: "1" }],
    [v.looseObject({ a: text }), "redis.a: b", { a: "b" }],
  ])("is skipped for any shape (%#)", ([schema, content, value]) => {
    const { value: bound, warnings } = load(schema, { prefix: "redis", yaml: content, env: variables });
    expect(bound).toEqual(value);
    expect(new Set(warnings.map(({ code }) => code))).toEqual(new Set(["service-link"]));
  });

  test.for(["udp", "sctp"])("is skipped for the protocol %s too", (protocol) => {
    const setting = { yaml: "app.port: 1", env: { APP_PORT: `${protocol}://10.0.0.5:53` } };
    expect(load(port(number), setting)).toMatchObject({
      value: { port: 1 },
      warnings: [{ code: "service-link" }],
    });
  });

  test("leaves a map the variables that are the team's own", () => {
    const env = { ...variables, REDIS_PORT: "6380", REDIS_MODE: "a" };
    expect(load(v.record(text, text), { prefix: "redis", env }).value).toEqual({ port: "6380", mode: "a" });
  });

  test("gets no warning below a flag that sets the field", () => {
    const setting = { prefix: "redis", env: variables, argv: ["--redis.port=1"] };
    expect(load(port(number), setting)).toEqual({ value: { port: 1 }, warnings: [] });
  });

  test("is read by a text that names it as its own variable, and not by a number", () => {
    const named = (schema) => x(v.pipe(schema, field({ env: "REDIS_PORT" })));
    expect(load(named(text), { ...yaml("1"), env: variables }).value.x).toBe(link);
    expect(load(named(number), { ...yaml("1"), env: variables }).value.x).toBe(1);
  });

  test("is read where it is asked for by name", () => {
    const schema = v.object({ serviceHost: text, link: url() });
    const { value, warnings } = load(schema, {
      prefix: "redis",
      yaml: "redis.link: ${REDIS_PORT}",
      env: variables,
    });
    expect([value.serviceHost, value.link.href, warnings]).toEqual(["10.0.0.5", link, []]);
  });
});

describe("a report", () => {
  test("never advises a variable of the shell's", () => {
    expect(loadError(v.object({ path: text }), { prefix: "" }).message).not.toContain("PATH");
  });

  test("names each placeholder of a value that has none", () => {
    const { problems } = loadError(x(text), yaml("pg://${DB_USER}:${PASSWORD}@${HOST:h}/${DB_NAME}"));
    expect(problems.map(({ placeholder }) => placeholder)).toEqual(["DB_USER", "PASSWORD", "DB_NAME"]);
  });

  test.for([
    [v.array(v.pipe(text, v.email())), "[ada@example.org, nobody]", "  x: [..., nobody"],
    [v.array(number), "[nobody]", "  x: [nobody"],
    [v.object({ pin: secret(), port: number }), "{pin: 1234, port: http}", "  x: {..., port: http"],
  ])(
    "frames a value with the keys that lead to it, and without its neighbours (%#)",
    ([schema, written, frame]) => {
      expect(loadError(x(schema), yaml(written)).problems[0].frame.text).toBe(frame);
    },
  );
});

test("a number that is still encrypted says so", () =>
  expect(loadError(x(number), yaml("ENC[AES256_GCM,data:abc=,type:int]")).message).toMatch(
    /still encrypted/,
  ));

test("a NAME_FILE that a placeholder asks for is not read for the secret", () => {
  const setting = { yaml: 'app: {key: "${KEY:dev}", path: "${KEY_FILE}"}', env: { KEY_FILE: "nowhere" } };
  const { key, path } = load(v.object({ key: secret(), path: text }), setting).value;
  expect([key.reveal(), path]).toEqual(["dev", "nowhere"]);
});

test("a skipped service link is not suggested for the field that it left missing", () => {
  const { message } = loadError(v.object({ port: number }), { env: { APP_PORT: "tcp://10.0.0.1:80" } });
  expect(message).toContain("app.port is missing");
  expect(message).not.toContain("Did you mean");
});

test("a NAME_FILE that only asks for itself is read", () => {
  const files = { ".env": "KEY_FILE=${KEY_FILE:-pw}", pw: "real" };
  expect(load(x(secret()), { ...yaml("${KEY:dev}"), files }).value.x.reveal()).toBe("real");
});
