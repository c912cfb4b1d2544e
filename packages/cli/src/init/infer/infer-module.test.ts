import { expect, test } from "vitest";
import { initialized } from "../../../../../tooling/testing/init.ts";

const INTEGER = "integer";
const TEXT = "v.string()";

test.for([
  ["x: true", "v.boolean()"],
  ["x: NO", TEXT],
  ["x: -5", INTEGER],
  ["x: 0123", TEXT],
  ["x: 12345678901234567890", TEXT],
  ["x: 0.5", "v.number()"],
  ["x: 1.10", TEXT],
  ["version: 1.2", TEXT],
  ["client-id: 1234567890", TEXT],
  ["x: '25'", TEXT],
  ["x: !!str 25", TEXT],
  ["x: &a '25'", TEXT],
  ["x: >-\n    25", TEXT],
  ["x: 1h30m", "duration()"],
  ["x: PT5S", "duration()"],
  ["max-size: 10m", TEXT],
  ["x: 10MB", "dataSize()"],
  ["x: https://example.org/a", "url()"],
  ["origins: https://example.org", TEXT],
  ["x: localhost:8080", TEXT],
  ["x: '${PORT:8080}'", INTEGER],
  ["x: ${A:${B:true}}", "v.boolean()"],
  ["x: ${UNSET}", TEXT],
  ["x: '@project.version@'", TEXT],
  ["x: a,b", TEXT],
  ["x: [1, 2]", "v.array(integer)"],
  ["x: [1, a]", "v.array(v.string())"],
  ["x: []", "v.array(v.string())"],
  ["x: {}", "v.record(v.string(), v.string())"],
  ["x:", "v.nullable(v.string())"],
  ["x: { 404: a, 500: b }", "v.record(v.string(), v.string())"],
  ["x: { '[/api/**]': 1 }", "v.record(v.string(), integer)"],
  ["x: { .js: a, .css: b }", "v.record(v.string(), v.string())"],
  ["x: { a.example.org: 1 }", "v.record(v.string(), integer)"],
  ["properties: { jdbc.batch_size: 20 }", "v.record(v.string(), v.string())"],
  ["headers: { x-on: true }", "v.record(v.string(), v.string())"],
  ["x: { en-US: a, pt-BR: b }", "v.record(v.string(), v.string())"],
  ["x: mongodb://localhost/shop", TEXT],
  ["x: https://cdn.example.org/vue@3.4.0/vue.js", "url()"],
  ["authorization-uri: https://example.org/login", "url()"],
  ["password-field: pw", TEXT],
  ["credentials-file: a.json", TEXT],
  ["password-reset-expires-in: 3600", INTEGER],
  ["password: 123456", "secret()"],
  ["password: 123d", "secret()"],
  ["secret-expiry: 1d", "duration()"],
  ["api-keys: [a]", "v.array(secret())"],
  ["x: postgres://app:hunter2@db/shop", "secret()"],
  ["x: ${DB_PASSWORD}", "secret()"],
  ["password-min-length: 8", INTEGER],
  ["secret-rotation: true", "v.boolean()"],
])("`%s` is %s", async ([line, schema]) => {
  const { code } = await initialized({ "application.yml": `app:\n  ${line}\n` });
  expect(/^ {4}\w+: (.*),$/m.exec(code)[1]).toBe(schema);
});

test.for([
  ["a whole number and a fraction", "x: 1", "x: 0.5", 1, 0.5],
  ["a number and a word", "x: 1", "x: auto", "1", "auto"],
  ["a duration and a bare number", "x: 30s", "x: 5", "30s", "5"],
  ["a number and nothing", "x: 1", "x: ''", 1, undefined],
  ["a list and a text", "x: [1]", "x: 2,3", [1], [2, 3]],
  ["a section and null", "x:", "x: { a: 1 }", null, { a: 1 }],
  ["a key that one lacks", "y: 1", "x: { a: 1 }", undefined, { a: 1 }],
  ["two spellings", "x: { max-size: 1 }", "x: { maxSize: 2 }", { maxSize: 1 }, { maxSize: 2 }],
  ["items with different keys", "x: [{ a: 1 }, { a: 2, b: c }]", "x: []", [{ a: 1 }, { a: 2, b: "c" }], []],
])("profiles with %s both load", async ([, base, prod, first, second]) => {
  const { load } = await initialized({
    "application.yml": `app:\n  ${base}`,
    "application-prod.yml": `app:\n  ${prod}`,
  });
  const loads = [load(), load({ profiles: ["prod"] })];
  expect(loads.map(({ values }) => values.app.x)).toEqual([first, second]);
  expect(loads.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test.for([
  [
    "logging levels",
    "logging.level.root=INFO\nlogging.level.com.acme=DEBUG",
    { logging: { level: { root: "INFO", "com.acme": "DEBUG" } } },
  ],
  ["a value that is also a section", "a.ssl=true\na.ssl.ca=x", { a: { ssl: true, "ssl.ca": "x" } }],
  ["a list that is also a section", "a.x[0]=1\na.x.b=2", { a: { x: [1], "x.b": 2 } }],
  ["the same at the top", "ssl=true\nssl.ca=x", { ssl: true, sslCa: "x" }],
  ["keys that differ only in spelling", "a.b-c=1\na.bC=2", { a: { "b-c": 1, bC: 2 } }],
  ["indices with a gap", "a[1]=x\na[5]=y", { a: { 1: "x", 5: "y" } }],
  ["a blank item", "a[0]=1\na[1]=", { a: ["1", ""] }],
  ["lists in lists", "a[0][0]=1\na[1][0]=2", { a: [[1], [2]] }],
  ["a map of objects", "a[x.y].n=1\na[z].n=2\na[z].m=3", { a: { "x.y": { n: 1 }, z: { n: 2, m: 3 } } }],
])("it keeps all of %s", async ([, text, values]) => {
  expect((await initialized({ "application.properties": text })).load()).toEqual({ values, warnings: [] });
});

test("documents that need two profiles, or a platform, give optional fields", async () => {
  const { load } = await initialized({
    "application.yml": [
      "a.b: 1",
      "propbind.config.activate.on-profile: prod & eu\na.c: 2",
      "propbind.config.activate.on-cloud-platform: heroku\na.d: 3",
    ].join("\n---\n"),
  });
  expect(load().values).toEqual({ a: { b: 1 } });
  expect(load({ profiles: ["prod", "eu"], env: { DYNO: "1" } }).values).toEqual({ a: { b: 1, c: 2, d: 3 } });
});

test("a key that only a local file has is optional", async () => {
  expect((await initialized({ ".env": "A=1", ".env.local": "B=1" })).code).toContain("B: v.optional(");
});

test.for([
  ["application.yml", "a:\n  # Note\n  b: 1\n  c:\n    - d: 1 # Other"],
  [
    "application.json",
    '{\n "a": {\n  /*\n   * Note\n   */\n  "b": "//",\n  // "z": "Unused",\n  "d": 1 // Other\n }\n}',
  ],
  ["application.toml", "[a]\n# Note\nb = 1\n[[a.c]]\nd = 1 # Other"],
  ["application.properties", "# Unused\n#a.z=1\n! Note\na.b=1\n#### Other ####\na.c[0].d=1"],
  [".env", "# Unused\n\n# Note\nexport b=1\nd='a #1' # Other"],
])("the comments of %s become JSDoc", async ([name, text]) => {
  const { code } = await initialized({ [name]: text });
  expect(code).toMatch(/\/\*\* Note \*\/\n +b:.*\/\*\* Other \*\/\n +d:/s);
  expect(code).not.toContain("Unused");
});

test.for([
  ["application.yml", "# The password is hunter2\nuser: a\npassword: hunter2"],
  ["application.yml", "# password: hunter2\n# url: db://a:hunter2@h\n# Try db://a:hunter2@h\nuser: a"],
  ["application.yml", "# By default hunter2\npassword: ${PW:hunter2}"],
  [".env", "# In production the password is Hunter2!\nPASSWORD=dev"],
  [".env", "# Token for staging: hunter2\nA=1"],
  [".env", "# login: admin / hunter2\nA=1"],
  [".env", "# Sign in as admin/hunter2\nA=1"],
  [".env", "# For staging use hunter2\nPASSWORD=dev"],
  [".env", "# The staging password:\n# hunter2\nA=1"],
  [".env", "KEY=-----BEGIN KEY-----\nAAAA\nhunter2==\n-----END KEY-----"],
  ["application.properties", "key=-----BEGIN KEY-----\nhunter2\nAAhunter2=\n-----END KEY-----"],
  ["application.yml", "user: a\npassword: {hunter2}"],
  ["application.yml", "db: {host: h, password: ab,hunter2}"],
  ["application.yml", "pem: |\n  # hunter2\nuser: a"],
  ["application.yml", "user: a # password=hunter2"],
  ["application.yml", "db:\n  user: a\n  password:hunter2: 1"],
  [".env", `KEY=-----BEGIN KEY-----\n${"Ab1".repeat(21)}\nhunter2==\n-----END KEY-----`],
  ["application.properties", `key=-----BEGIN\n${"hunter2".repeat(9)}\nhunter2=`],
  ["application.properties", "password=a\\\n  #hunter2\nuser=a"],
  [".env", "# Before March it was sk_live_4eC39hunter2Darjt1zdp7dc\nSTRIPE_KEY=a"],
  [".env", "PASSWORD=abc #hunter2\n# OLD=hunter2\nA='x\n# hunter2\nB=1'\nB=2"],
])("no secret of %s reaches the module: %j", async ([name, text]) => {
  const { code, out } = await initialized({ [name]: text });
  expect(code + out).not.toMatch(/hunter2/i);
});

test("a key that is a secret without its space is reported, and its neighbours keep their fields", async () => {
  const { code, out } = await initialized({ "application.yml": "db:\n  user: a\n  password:hunter2: 1" });
  expect(out).toContain("piece of a secret");
  expect(code).toContain("user: v.string()");
});

test("the settings after a PEM key that lacks its last line are kept", async () => {
  const { load } = await initialized({ ".env": "TLS_KEY=-----BEGIN KEY-----\nMIIE==\nHOST=a\nPORT=1" });
  expect(load().values.env).toMatchObject({ HOST: "a", PORT: 1 });
});

test("a secret that is a text in one file and a list in another is still masked", async () => {
  const { code } = await initialized({
    "config/default.json": '{ "app": { "tokens": "a" } }',
    "config/production.json": '{ "app": { "tokens": ["b"] } }',
  });
  expect(code).toContain("tokens: v.pipe(v.unknown(), field({ sensitive: true }))");
});

test("a password of plain letters is not copied out of a sentence", async () => {
  expect((await initialized({ ".env": "# staging password is correcthorse\nA=1" })).code).not.toContain(
    "horse",
  );
});

test("a long name in a comment is not taken for a secret", async () => {
  const comment = "For OAuth2AuthorizationServerSettings and AWS_S3_UPLOAD_BUCKET_V2_NAME";
  expect((await initialized({ ".env": `# ${comment}\nA=1` })).code).toContain(comment);
});

test("a connection's variable is a secret, though the example has no password", async () => {
  const { code } = await initialized(
    { ".env.example": "DATABASE_URL=\nREDIS_URL=redis://localhost:6379" },
    "--secrets",
  );
  expect(code).toMatch(/DATABASE_URL: v.optional\(secret\(\)\),\s+REDIS_URL: secret\(\)/);
});

test("the headers of a node-config folder keep their spelling", async () => {
  const proxy = { headers: { "x-api-version": "2", accept: "*/*" } };
  const { load } = await initialized({ "config/default.json": JSON.stringify({ proxy }) });
  expect(load().values).toEqual({ proxy });
});

test("a null that follows a secret on its line is no piece of it", async () => {
  const { out } = await initialized({ "application.yml": "a: [{ password: b, c: null }, null]" });
  expect(out).not.toContain("piece of a secret");
});

test.for(["sk_live_51Habcdefghij", "3f9a1c7e5b2d48a6c0e1f7b3d5a92c4e"])(
  "a key such as %s stays out of the module",
  async (key) => {
    const values = { clients: { [key]: "acme" } };
    const { code, load } = await initialized({ "config.json": JSON.stringify(values) });
    expect(code).not.toContain(key);
    expect(load().values).toEqual(values);
  },
);

test.for([
  ["abcd efgh ijkl mnop", "MAIL_PASSWORD"],
  ["correct-horse-battery", "DB_PASSWORD"],
  ["MIIEvQIBADANBgkqhkiG/wBAQEFAASCBKcwggSjAgEAAoIBAQ", "HOST"],
])("the comment %s above %s is not copied", async ([comment, name]) => {
  const { code } = await initialized({ ".env": `# Ask the team\n# ${comment}\n${name}=x` });
  expect(code).toContain("/** Ask the team */");
});
