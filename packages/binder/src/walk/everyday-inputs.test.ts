// Kinds of input that people bring, and that configuration libraries are known to get wrong.
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { dataSize, duration, field, secret } from "@propbind/validation";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import { load, loadError } from "../../../../tooling/testing/load.ts";

const one = (schema) => v.object({ x: schema });
const text = one(v.string());
const number = one(v.number());
const valueOfX = (schema, setting) => load(schema, setting).value.x;
const problemOf = (schema, setting) => {
  const { problems } = loadError(schema, setting);
  expect(problems).toHaveLength(1);
  return problems[0];
};

/** `app.x` on line 3 of each format. */
const FORMATS = {
  "application.yml": (value) => `# note\napp:\n  x: ${value}\n`,
  "application.properties": (value) => `# note\n\napp.x=${value}\n`,
  "application.json": (value) => `{\n\t"app": {\n\t\t"x": "${value}"\n\t}\n}\n`,
  ".env": (value) => `# note\n\nAPP_X=${value}\n`,
};
const utf16 = (content) => Buffer.from(content, "utf16le");
const SAVED = {
  "a UTF-8 mark": (content) => `\ufeff${content}`,
  "UTF-16 from PowerShell": (content) => utf16(`\ufeff${content.replaceAll("\n", "\r\n")}`),
  "UTF-16, big-endian": (content) => utf16(`\ufeff${content}`).swap16(),
  "UTF-16 without a mark": utf16,
  CRLF: (content) => content.replaceAll("\n", "\r\n"),
  CR: (content) => content.replaceAll("\n", "\r"),
  "no final line end": (content) => content.trimEnd(),
  "blank lines at the end": (content) => `${content}\n \n`,
};

describe.for(Object.entries(FORMATS))("%s", ([name, write]) => {
  test.for(Object.entries(SAVED))(
    "with %s has the values, lines and frames of the clean file",
    ([, save]) => {
      const files = { [name]: save(write("Zürich")) };
      expect(load(text, { files })).toEqual({ value: { x: "Zürich" }, warnings: [] });
      const clean = problemOf(number, { files: { [name]: write("Zürich") } });
      expect(clean).toMatchObject({
        origin: { line: 3 },
        frame: { text: expect.stringContaining("Zürich") },
      });
      expect(problemOf(number, { files })).toEqual(clean);
    },
  );

  test("in Latin-1 is read if it is .properties, and is refused with its line otherwise", () => {
    const files = { [name]: Buffer.from(write("Zürich"), "latin1") };
    if (name.endsWith(".properties")) expect(valueOfX(text, { files })).toBe("Zürich");
    else
      expect(problemOf(text, { files })).toMatchObject({
        code: "encoding",
        origin: { resource: name, line: 3 },
      });
  });

  test("with UTF-16 appended to UTF-8 is refused", () => {
    const files = { [name]: Buffer.concat([Buffer.from(write("a")), utf16("b=1\r\n")]) };
    expect(problemOf(text, { files }).code).toBe("encoding");
  });

  test.for([name.toUpperCase(), `${name}.txt`])("named %s is read or gets a warning", (misnamed) => {
    const { value, warnings } = load(one(v.optional(v.string())), { files: { [misnamed]: write("a") } });
    expect(value.x ?? warnings[0].hint).toBeOneOf(["a", `Rename it to ${name}.`]);
  });

  test("that cannot be read is a problem", () => {
    const cwd = folder();
    symlinkSync("nowhere", join(cwd, name));
    expect(problemOf(text, { cwd })).toMatchObject({ code: "unreadable", origin: { resource: name } });
  });

  test.for(["0,5", "1,000"])("with the number %s names the separator", (value) => {
    expect(problemOf(number, { files: { [name]: write(value) } }).hint).toContain("comma");
  });

  test("with an integer past 2^53 is exact for bigint and text, and a problem for a number", () => {
    const files = { [name]: write("9007199254740993") };
    expect([valueOfX(one(v.bigint()), { files }), valueOfX(text, { files })]).toEqual([
      9007199254740993n,
      "9007199254740993",
    ]);
    for (const schema of [v.number(), v.pipe(v.number(), v.integer())])
      expect(problemOf(one(schema), { files }).code).toBe("conversion");
  });

  test("with a placeholder that nothing sets names the key, the variable and the position", () => {
    expect(problemOf(one(secret()), { files: { [name]: write("${DB_PW}") } })).toMatchObject({
      code: "placeholder",
      name: "app.x",
      message: expect.stringContaining("${DB_PW}"),
      origin: { resource: name, line: 3 },
    });
  });
});

describe("variables", () => {
  const link = "tcp://10.0.0.5:6379";
  const redis = v.object({ port: v.number() });

  test.for([
    ["directly", "redis.port: 6380"],
    ["through a placeholder", "redis.port: ${REDIS_PORT:6380}"],
  ])("a Kubernetes service link that is met %s is skipped with a warning", ([, yaml]) => {
    expect(load(redis, { prefix: "redis", yaml, env: { REDIS_PORT: link } })).toMatchObject({
      value: { port: 6380 },
      warnings: [{ code: "service-link", message: expect.stringContaining("REDIS_PORT") }],
    });
  });

  test("the shell's own bind only through an alias, and still resolve", () => {
    const schema = v.object({
      path: v.string(),
      user: v.pipe(v.string(), field({ env: "USER" })),
      home: v.string(),
    });
    const env = { PATH: "/bin", USER: "ada", HOME: "/home/ada" };
    expect(load(schema, { prefix: "", env, yaml: "path: /api\nhome: ${HOME}/x" }).value).toEqual({
      path: "/api",
      user: "ada",
      home: "/home/ada/x",
    });
  });

  test("a field's own variable ranks as the environment does", () => {
    const schema = v.object({ db: v.optional(one(v.pipe(v.string(), field({ env: "DATABASE_URL" })))) });
    const url = (setting) => load(schema, setting).value.db.x;
    const env = { DATABASE_URL: "alias" };
    expect(url({ env, envPrefix: "SHOP" })).toBe("alias");
    expect(url({ env, yaml: "app.db.x: file", files: { ".env": "APP_DB_X=dotenv" } })).toBe("alias");
    expect(url({ yaml: "app.db.x: file", files: { ".env": "DATABASE_URL=dotenv" } })).toBe("dotenv");
    expect(url({ env: { ...env, APP_DB_X: "own" } })).toBe("own");
    expect(url({ env, argv: ["--app.db.x=flag"] })).toBe("flag");
  });

  test("a real one is never expanded", () => {
    expect(valueOfX(text, { env: { APP_X: "a$$b${c}" } })).toBe("a$$b${c}");
    expect(valueOfX(text, { env: { PW: "a$$b${c}" }, yaml: "app.x: ${PW}" })).toBe("a$$b${c}");
  });

  test("one item alone over a list in a file is a gap, with a hint", () => {
    const setting = { env: { APP_1_URL: "b" }, yaml: "app: [{url: x}, {url: y}]" };
    expect(problemOf(v.array(v.object({ url: v.string() })), setting)).toMatchObject({
      code: "unbound-elements",
      origin: { resource: "APP_1_URL" },
      hint: expect.stringContaining("replaced whole"),
    });
  });

  test("so is one over the list in a section's JSON, but a gap within one source has no such hint", () => {
    const schema = one(v.object({ to: v.array(v.string()) }));
    const hintFor = (env) => problemOf(schema, { env }).hint;
    expect(hintFor({ APP_X: '{"to":["a"]}', APP_X_TO_1: "b" })).toContain("replaced whole");
    expect(hintFor({ APP_X_TO_0: "a", APP_X_TO_2: "c" })).toBeUndefined();
  });
});

describe("one name twice in a source", () => {
  const schema = v.object({ hostName: v.string() });

  test.for([
    [{ env: { app_host_name: "lost", APP_HOST_NAME: "won" } }, /APP_HOST_NAME wins over app_host_name/],
    [
      { yaml: "app:\n  hostName: lost\n  host-name: won" },
      /app.host-name \(.*:3:.*\) wins over app.hostName \(.*:2:/,
    ],
    [{ yaml: "app.host-name: lost\napp:\n  host-name: won" }, /:3:.* wins over .*:1:/],
  ])("has a fixed winner, and a warning that names both", ([setting, message]) => {
    expect(load(schema, setting)).toMatchObject({
      value: { hostName: "won" },
      warnings: [{ message: expect.stringMatching(message) }],
    });
  });

  test("with the same value is no cause for a warning", () => {
    expect(load(schema, { env: { app_host_name: "a", APP_HOST_NAME: "a" } }).warnings).toEqual([]);
  });

  test("in a schema is refused", () => {
    expect(problemOf(v.object({ hostName: v.string(), hostname: v.string() })).code).toBe("schema");
  });
});

describe(".env", () => {
  test.for([
    ['APP_X="xy$tail@9"', "xy$tail@9"],
    ["APP_X='$2b$10$abc'", "$2b$10$abc"],
    ["APP_X='${x}'", "${x}"],
    ["APP_X=${B}/x\nC=h\nB=${C}", "h/x"],
    ["APP_X=${HOST:-localhost}", "localhost"],
    ["HOST=\nAPP_X=${HOST:-localhost}|${HOST-unset}|${HOST:+set}", "localhost||"],
    ["export APP_X = spaced ", "spaced"],
  ])("%j gives %j", ([content, wanted]) => {
    expect(load(text, { files: { ".env": content } })).toEqual({ value: { x: wanted }, warnings: [] });
  });

  test("the shell's default is Spring's negative number in other formats", () => {
    expect(valueOfX(number, { yaml: "app.x: ${X:-1}" })).toBe(-1);
  });

  test("a # in a value, or a line that is no assignment, warns with the line and not its text", () => {
    const { value, warnings } = load(text, { files: { ".env": "APP_X=left#right\nstray words" } });
    expect([value.x, warnings.map(({ origin }) => origin.line)]).toEqual(["left", [1, 2]]);
    expect(JSON.stringify(warnings)).not.toMatch(/right|stray/);
  });

  test("a folder of that name is skipped", () => {
    expect(load(text, { files: { ".env/pyvenv.cfg": "" }, yaml: "app.x: a" })).toEqual({
      value: { x: "a" },
      warnings: [],
    });
  });
});

describe("stray characters", () => {
  test("space is trimmed for all but text", () => {
    const schema = v.object({
      a: dataSize(),
      b: v.number(),
      c: v.boolean(),
      d: v.picklist(["x"]),
      e: duration(),
      tab: v.string(),
    });
    const files = {
      "application.properties": "app.a=50MB \napp.b=1\t\napp.c=on \napp.d=x\u00a0\napp.e=1s \napp.tab=\\t",
    };
    expect(JSON.stringify(load(schema, { files }).value)).toBe(
      '{"a":"50MB","b":1,"c":true,"d":"x","e":"1s","tab":"\\t"}',
    );
  });

  test.for([
    { files: { "application.properties": "app.x=8080 # web" } },
    { files: { extra: "app.x=8080 ! web" }, yaml: "propbind.config.import: extra[.properties]" },
    { env: { APP_X: "8080 # web" } },
  ])("a trailing comment that became part of a value is explained (%#)", (setting) => {
    expect(problemOf(number, setting).hint).toContain("no trailing comments");
  });

  test("a flag without = says to write one, and a bare one is true", () => {
    for (const schema of [number, text])
      expect(problemOf(schema, { argv: ["--app.x", "8080"] }).hint).toContain("--app.x=");
    expect(valueOfX(one(v.boolean()), { argv: ["--app.x"] })).toBe(true);
  });

  test.for([
    ["app:\n\tx: 1", /tab/i],
    ["app:\n  x: @token@", /quote/i],
    ["app:\n  x: *", /quote/i],
    ["app.y: 1\napp.x=1", /=|properties/],
    ["app:\n\u00a0\u00a0x: 1", /no-break/],
    ["app:\n  x:\u00a01\n  y: 2", /no-break/],
    ["\n```yaml\napp.x: 1\n```", /Remove/],
  ])("the YAML %j is a syntax problem that names its cause", ([yaml, hint]) => {
    expect(problemOf(text, { yaml })).toMatchObject({
      code: "syntax",
      origin: { line: 2 },
      hint: expect.stringMatching(hint),
    });
  });
});

describe("keys of Object.prototype", () => {
  const yaml = "app:\n  __proto__: {polluted: 1}\n  constructor: {prototype: {polluted: 1}}";

  test("are own keys of an untyped value, and touch nothing else", () => {
    expect(Object.keys(load(v.unknown(), { yaml }).value)).toEqual(["__proto__", "constructor"]);
    expect({}.polluted).toBeUndefined();
  });

  test.for([v.record(v.string(), v.unknown()), v.looseObject({})])(
    "are reported where valibot would drop them",
    (schema) => {
      expect(loadError(schema, { yaml }).problems.map(({ name, origin }) => [name, origin.line])).toEqual([
        ["app.__proto__", 2],
        ["app.constructor", 3],
      ]);
    },
  );
});

describe("secrets in files", () => {
  const db = v.object({ password: secret() });
  const passwordOf = (setting) => load(db, { prefix: "db", ...setting }).value.password.reveal();

  test("a folder as Kubernetes mounts it gives its visible names, as text, less one line end", () => {
    const cwd = folder({
      "s/..2024_01/db.password": "a$$b${c}\n",
      "application.yml": "propbind.config.import: configtree:s/",
    });
    symlinkSync("..2024_01", join(cwd, "s/..data"));
    symlinkSync("..data/db.password", join(cwd, "s/db.password"));
    expect(passwordOf({ cwd })).toBe("a$$b${c}");
    expect(Object.keys(load(v.record(v.string(), v.string()), { cwd, prefix: "" }).value)).toEqual([
      "db.password",
      "propbind.config.import",
    ]);
  });

  test("NAME_FILE gives the file's content, and ranks as its variable does", () => {
    const files = { pw: "from ${file}\n", "application.yml": "db.password: yaml" };
    expect(passwordOf({ files, env: { DB_PASSWORD_FILE: "./pw" } })).toBe("from ${file}");
    expect(passwordOf({ files, env: { DB_PASSWORD_FILE: "./pw" }, argv: ["--db.password=flag"] })).toBe(
      "flag",
    );
  });

  test("NAME_FILE beside NAME, or for no file, is a problem", () => {
    const setting = { prefix: "db", files: { pw: "a" } };
    expect(
      problemOf(db, { ...setting, env: { DB_PASSWORD_FILE: "pw", DB_PASSWORD: "b" } }).message,
    ).toContain("both DB_PASSWORD and DB_PASSWORD_FILE");
    expect(problemOf(db, { ...setting, env: { DB_PASSWORD_FILE: "nope" } })).toMatchObject({
      code: "unreadable",
      origin: { resource: "DB_PASSWORD_FILE" },
    });
  });

  test("NAME_FILE belongs to a field of that name, if there is one", () => {
    const schema = v.object({ password: v.optional(secret()), passwordFile: v.string() });
    expect(load(schema, { env: { APP_PASSWORD_FILE: "pw" } }).value).toEqual({ passwordFile: "pw" });
  });
});

test("a folder where a config file belongs is a problem", () => {
  const cwd = folder();
  mkdirSync(join(cwd, "application.yml"));
  expect(problemOf(text, { cwd }).message).toContain("folder");
});

test.skipIf(!process.getuid?.())("a file without read permission is a problem", () => {
  const cwd = folder({ "application.yml": "app.x: a" });
  chmodSync(join(cwd, "application.yml"), 0);
  expect(problemOf(text, { cwd }).message).toContain("permission");
});
