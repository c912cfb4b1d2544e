import { Bindable } from "@propbind/binder";
import { loadEnvironment } from "@propbind/environment";
import { date, duration, field, secret, url } from "@propbind/validation";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { errorOf, problemsOf } from "../../../tooling/testing/failure.ts";
import { folder } from "../../../tooling/testing/folder.ts";
import { load, loadError } from "../../../tooling/testing/load.ts";
import { defineConfig, loadConfig } from "./index.ts";

const mail = defineConfig(
  "mail",
  v.object({ hostName: v.string(), port: v.optional(v.pipe(v.number(), v.maxValue(65535)), 587) }),
);
const from = (files, rest) => ({ cwd: folder(files), env: {}, argv: [], ...rest });

describe("loadConfig", () => {
  test("the report has every problem, with its position and a near miss", () => {
    const onWarning = vi.fn();
    const files = {
      "config/application.yml": "mail:\n  hots-name: a",
      "config/application-prod.yml": "\nmail:\n  port: 70000",
    };
    const options = from(files, { profiles: ["prod"], envFiles: [], onWarning });
    expect(errorOf(() => loadConfig({ mail }, options)).message).toBe(
      `Invalid configuration: 2 problems (active profiles: prod)

  mail.host-name is missing
    Set mail.host-name in a file, MAIL_HOST_NAME in the environment, or --mail.host-name=...
    config/application.yml:2 has mail.hots-name. Did you mean mail.host-name?

  mail.port = "70000"
    must be at most 65535
    config/application-prod.yml:3:9
    3 |   port: 70000
      |         ^`,
    );
    expect(onWarning).not.toHaveBeenCalled();
  });

  test("a variable or flag is named as the user spelled it", () => {
    const problems = problemsOf(() =>
      loadConfig(
        { mail },
        from({}, { env: { SHOP_MAIL_HOTS_NAME: "a" }, envPrefix: "shop", argv: ["--Mail.Port=x"] }),
      ),
    );
    expect(problems).toMatchObject([
      { origin: { resource: "--Mail.Port" } },
      {
        message: expect.stringContaining("SHOP_MAIL_HOST_NAME in"),
        hint: "SHOP_MAIL_HOTS_NAME is set. Did you mean SHOP_MAIL_HOST_NAME?",
      },
    ]);
  });

  test("a hint says where a blank value, or the text of a placeholder, is set", () => {
    const schema = v.object({ a: v.number(), b: v.number() });
    expect(
      loadError(schema, { yaml: "app.a: ${A}\napp.b:", env: { A: "x" } }).problems.map(({ hint }) => hint),
    ).toEqual(["Its placeholder is set by A.", "application.yml:2:7 has it, but its value is blank."]);
  });

  test("another program's variable that has the name of a top-level section is passed over", () => {
    const schema = v.object({ debug: v.object({ port: v.optional(v.number(), 9229) }) });
    expect(load(schema, { prefix: "", env: { DEBUG: "*" } }).value).toEqual({ debug: { port: 9229 } });
  });

  test("a module namespace binds its definitions and nothing else", () => {
    const namespace = Object.freeze(Object.assign(Object.create(null), { mail, LIMIT: 3, helper() {} }));
    expect(loadConfig(namespace, from({}, { env: { MAIL_HOST_NAME: "h" } }))).toEqual({
      mail: { hostName: "h", port: 587 },
    });
    expect(problemsOf(() => loadConfig(mail))[0].hint).toContain("loadConfig({ mail })");
  });

  test("unknown keys are checked once across nested prefixes, by the innermost policy", () => {
    const onWarning = vi.fn();
    const pool = defineConfig("mail.pool", Bindable.object({ size: Bindable.integer }), {
      unknownKeys: "ignore",
    });
    const yaml =
      "mail:\n  host-name: ${mail.base}\n  base: h\n  colour: red\n  pool: {size: 1, other: 2}\nelsewhere: 1";
    loadConfig(
      { mail, pool },
      from({ "application.yml": yaml }, { env: { MAIL_SHAPE: "x" }, argv: ["--mail.prot=1"], onWarning }),
    );
    expect(onWarning.mock.calls.map(([{ name, hint }]) => [name, hint])).toEqual([
      ["mail.prot", "Did you mean mail.port?"],
      ["mail.colour", undefined],
    ]);
  });

  test("a key that two definitions share is reported once", () => {
    const port = defineConfig("mail.port", v.number());
    expect(
      problemsOf(() =>
        loadConfig({ mail, port }, from({}, { env: { MAIL_HOST_NAME: "h", MAIL_PORT: "x" } })),
      ),
    ).toHaveLength(1);
  });

  test("the result is frozen to its leaves", () => {
    const schema = v.object({
      list: v.array(v.object({ a: v.string() })),
      set: v.set(v.string()),
      map: v.map(v.string(), v.string()),
      url: url(),
      day: date(),
    });
    const { value } = load(schema, {
      yaml: "app: {list: [{a: x}], set: a, map: {a: b}, url: 'https://a.example/?q=1', day: 2024-03-02}",
    });
    const writes = [
      () => value.list.push({}),
      () => Object.assign(value.list[0], { a: "y" }),
      () => value.set.add("b"),
      () => value.map.clear(),
      () => Object.assign(value.url, { pathname: "/x" }),
      () => value.url.searchParams.set("q", "2"),
      () => value.day.setFullYear(2000),
    ];
    for (const write of writes) expect(write).toThrow(TypeError);
    expect([value.url.href, new URL("/x", value.url).href, value.day.toISOString()]).toEqual([
      "https://a.example/?q=1",
      "https://a.example/x",
      "2024-03-02T00:00:00.000Z",
    ]);
  });

  test("a converter serves a class for the whole load, or one field", () => {
    class Employee {
      constructor(text) {
        [this.name, this.salary] = text.split(",");
      }
    }
    const converter = { type: Employee, convert: (text) => new Employee(text) };
    const yaml = "app.boss: john,2000";
    const wanted = { boss: { name: "john", salary: "2000" } };
    expect(load(v.object({ boss: v.instance(Employee) }), { yaml, converters: [converter] }).value).toEqual(
      wanted,
    );
    expect(
      load(v.object({ boss: v.pipe(v.instance(Employee), field({ converter })) }), { yaml }).value,
    ).toEqual(wanted);
    expect(loadError(v.object({ boss: v.instance(Employee) }), { yaml }).message).toContain(
      "no converter has the type Employee",
    );
  });

  test("after a load, the environment masks the values of secret fields", () => {
    const environment = loadEnvironment(
      from({ "application.yml": "app.pin: 1111" }, { env: { APP_PIN: "2222" } }),
    );
    load(v.object({ pin: secret() }), { environment });
    expect(JSON.stringify(environment.explain("app.pin"))).not.toMatch(/1111|2222/);
  });
});

describe("defineConfig", () => {
  test("a prefix or schema that cannot be bound is refused at once", () => {
    expect(problemsOf(() => defineConfig("dataSource", v.object({})))[0].hint).toContain("data-source");
    expect(problemsOf(() => defineConfig("db", v.object({ onOpen: v.function() })))[0].name).toBe(
      "db.on-open",
    );
  });

  test("validators get the finished value, and their complaints get origins", () => {
    const schema = v.object({ pools: v.array(v.object({ maxWait: duration() })) });
    const validators = [
      () => undefined,
      () => "is unwise",
      ({ pools }) =>
        pools.map(({ maxWait }, i) => ({
          path: `pools[${i}].max-wait`,
          message: `is ${maxWait.toMillis()} ms`,
        })),
    ];
    expect(loadError(schema, { yaml: "app.pools:\n  - maxWait: 1s", validators }).problems).toMatchObject([
      { code: "validation", name: "app", message: "is unwise" },
      { name: "app.pools[0].max-wait", message: "is 1000 ms", value: "1s", origin: { line: 2, column: 14 } },
    ]);
  });
});

describe("deprecation", () => {
  const old = (replacement, schema = v.string()) =>
    v.pipe(v.optional(schema), field({ deprecated: { reason: "it was vague", replacement } }));
  const schema = v.object({ hostName: v.string(), server: old("hostName") });

  test("the old key binds to its replacement, and warns with its origin", () => {
    const { value, warnings } = load(schema, { yaml: "app:\n  server: a" });
    expect(value.hostName).toBe("a");
    expect(warnings).toEqual([
      {
        code: "deprecated",
        name: "app.server",
        message: "is deprecated: it was vague",
        origin: { resource: "application.yml", line: 2, column: 11 },
        hint: "Use app.host-name instead.",
      },
    ]);
  });

  test("the new key wins within a source, and the higher source wins between them", () => {
    expect(load(schema, { env: { APP_SERVER: "old", APP_HOST_NAME: "new" } }).value.hostName).toBe("new");
    expect(load(schema, { env: { APP_SERVER: "old" }, yaml: "app.host-name: new" }).value.hostName).toBe(
      "old",
    );
    expect(load(schema, { env: { APP_HOST_NAME: "new" } }).warnings).toEqual([]);
  });

  test.for(["all", "named"])("a variable that the field names warns, and sets it alone: %s", (variables) => {
    const db = v.object({
      url: v.optional(v.string(), "default"),
      uri: v.pipe(old("url"), field({ env: "OLD_URL" })),
    });
    const outcome = (env) => {
      const { value, warnings } = load(v.object({ db }), { env, variables });
      return [value.db.url, ...warnings.map(({ code, origin }) => `${code} ${origin.resource}`)];
    };
    expect(outcome({ OLD_URL: "old" })).toEqual(["default", "deprecated OLD_URL"]);
    expect(outcome({ OLD_URL: "" })).toEqual(["default"]);
  });

  test("the replacement's own variable wins over the old key in one source", () => {
    const named = v.object({ hostName: v.pipe(v.string(), field({ env: "HOST" })), server: old("hostName") });
    expect(load(named, { env: { APP_SERVER: "old", HOST: "new" } }).value.hostName).toBe("new");
  });

  test.for([
    [{ yaml: "app: {rcpt: [old, older], to: [new]}" }],
    [{ argv: ["--app.rcpt[0]=old", "--app.rcpt[1]=older", "--app.to[0]=new"] }],
    [{ env: { APP_RCPT_0: "old", APP_RCPT_1: "older", APP_TO_0: "new" } }],
    [{ env: { APP_RCPT_0: "old", APP_RCPT_1: "older", APP_TO: "new" } }],
    [{ env: { APP_RCPT: "old", APP_TO_0: "new" } }],
  ])("the new list wins whole within a source: %j", ([setting]) => {
    const list = v.array(v.string());
    for (const to of [list, v.union([v.literal(false), list])]) {
      const { value, warnings } = load(v.object({ to, rcpt: old("to", list) }), setting);
      expect(value.to).toEqual(["new"]);
      expect(warnings.map(({ code }) => code)).toEqual(["deprecated"]);
    }
  });

  test("the keys of an old map are laid under those of the new one", () => {
    const map = v.record(v.string(), v.string());
    const yaml = "app: {tags: {a: old, b: old}, labels: {a: new}}";
    const { value } = load(v.object({ labels: map, tags: old("labels", map) }), { yaml });
    expect(value.labels).toEqual({ a: "new", b: "old" });
  });

  test.for([
    [{ APP_PASS_FILE: "old" }, "in old", "APP_PASS_FILE"],
    [{ APP_PASS_FILE: "old", APP_PASSWORD: "text" }, "text", "APP_PASS_FILE"],
    [{ APP_PASS_FILE: "old", APP_PASSWORD_FILE: "new" }, "in new", "APP_PASS_FILE"],
    [{ APP_PASS: "text", APP_PASSWORD_FILE: "new" }, "in new", "APP_PASS"],
    [{ APP_PASS_WORDS: "other" }, "in yaml", undefined],
  ])("NAME_FILE counts as the old or the new key: %j", ([env, expected, warned]) => {
    const secrets = v.object({ password: secret(), pass: old("password", secret()) });
    const files = { old: "in old", new: "in new" };
    const { value, warnings } = load(secrets, { env, files, yaml: "app.password: in yaml" });
    expect(value.password.reveal()).toBe(expected);
    expect(warnings.find(({ code }) => code === "deprecated")?.origin.resource).toBe(warned);
  });

  test("a top-level variable is renamed where only named ones bind", () => {
    const flat = v.object({ NEW_URL: v.string(), OLD_URL: old("NEW_URL") });
    const { value } = load(flat, { prefix: "", env: { OLD_URL: "old" }, variables: "named" });
    expect(value.NEW_URL).toBe("old");
  });

  test("it works in list items, for whole lists, and across definitions", () => {
    expect(load(v.array(schema), { yaml: "app: [{server: a}]" }).value[0].hostName).toBe("a");
    const list = v.array(v.string());
    expect(
      load(v.object({ to: list, rcpt: old("app.to", list) }), { yaml: "app.rcpt: [a, b]" }).value.to,
    ).toEqual(["a", "b"]);
    const legacy = defineConfig("smtp", v.object({ host: old("mail.host-name") }));
    expect(
      loadConfig({ mail, legacy }, from({}, { env: { SMTP_HOST: "a" }, onWarning() {} })).mail.hostName,
    ).toBe("a");
  });
});

test.for([
  [() => Promise.reject(new Error("late")), /async validator/],
  [() => false, /neither a message nor nothing/],
])("a validator that gives no verdict is a problem (%#)", ([validator, message]) => {
  expect(loadError(v.object({}), { validators: [validator] }).problems).toMatchObject([
    { code: "validation", message: expect.stringMatching(message) },
  ]);
});
