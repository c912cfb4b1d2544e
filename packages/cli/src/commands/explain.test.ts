import { describe, expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";

const FILES = {
  "application.yml": "mail:\n  host-name: old\n  to: [a, b]\nbase: ${REGION}.${zone:z}\nm:\n  '[/x]': 1",
  "application-prod.yml": "mail:\n  hostName: smtp.${base}\n  to: [c]",
};

const explain = (line: string, env = {}) =>
  cli(project(FILES), `explain --profile prod ${line}`, { REGION: "eu", ...env });

test.each(["mail.host-name", "MAIL_HOST_NAME"])(
  "%s gives the winner, what it shadows, the chain and the variable",
  async (name) => {
    expect((await explain(name)).out).toBe(`mail.hostName = smtp.eu.z
  from application-prod.yml:2:13

Shadows
  old  from application.yml:2:14

Placeholders
  written as smtp.\${base}
  \${base} = \${REGION}.\${zone:z}  from application.yml:4:7
    \${REGION} = eu  from REGION
    \${zone} is not set

Override it with the variable MAIL_HOST_NAME, or with --mail.hostName=...
Active profiles: prod
`);
  },
);

test("a list shows its items, and those that it replaced", async () => {
  const { out } = await explain("mail.to");
  expect(out).toMatch(/^mail\.to is a list\n {2}mail\.to\[0\] = c .*\n\nShadows\n {2}a .*\n {2}b /);
});

test("an item of a list that was replaced is not set", async () => {
  const { status, out } = await explain("mail.to[1]");
  expect(out).toContain(
    "mail.to[1] is not set\n\nReplaced with the rest of its list\n  b  from application.yml:3:11",
  );
  expect(status).toBe(1);
});

test.for([
  ["MAIL_READ_HOSTS_2", "mail.read-hosts[2]", true],
  ["MAIL_SERVERS_1_HOST", "mail.servers[1].host", true],
  ["MAIL_PAGES_500", "mail.pages.500", false],
  ["mail.readHosts.2", "mail.read-hosts[2]", true],
  ["mail.servers.1.host_name", "mail.servers[1].host_name", true],
  ["mail.pages.500", "mail.pages.500", false],
])("%s, which is not set, stands for %s", async ([variable, key, isItem]) => {
  const yaml = "mail:\n  read-hosts: [a, b]\n  servers: [{ host: h }]\n  pages: { 404: a }";
  const { out } = await cli(project({ "application.yml": yaml }), `explain ${variable}`);
  expect(out.split("\n")[0]).toBe(`${key} is not set`);
  expect(out.includes("A list is replaced whole")).toBe(isItem);
});

describe("with defaults in the schema", () => {
  const files = {
    "config.ts": `${IMPORTS}const tls = v.object({ verify: v.optional(v.boolean(), true) });
      export const mail = defineConfig("mail", v.object({
        hostName: v.optional(v.string(), "localhost"),
        port: v.optional(v.number(), 25),
        retries: v.optional(v.number(), 3),
        from: v.pipe(v.string(), field({ env: "MAIL_LABEL" })),
        to: v.optional(v.array(v.string()), ["ops"]),
        cc: v.optional(v.array(v.string()), []),
        label: v.optional(v.string(), "null"),
        pin: v.optional(secret(), "hunter2"),
        relay: v.optional(v.string(), "smtp://me:hunter2@h"),
        tls,
        unset: v.optional(tls),
        off: v.nullable(tls),
      }));`,
    "application.yml": "mail:\n  port: 465\n  retries: many\n  off: null",
  };
  const explained = (name) => cli(project(files), `explain ${name} --schema config.ts`);

  test.for(["mail.host-name", "MAIL_HOST_NAME"])("%s is not set, and shows its default", async (name) => {
    const { status, out } = await explained(name);
    expect(out).toBe(`mail.host-name is not set

Left to the schema's default
  mail.host-name = localhost

Set it with the variable MAIL_HOST_NAME, or with --mail.host-name=...
Active profiles: none
`);
    expect(status).toBe(1);
  });

  test("a variable leads to the field that names it, before one that only has a default", async () => {
    expect((await explained("MAIL_LABEL")).out).toMatch(/^mail\.from is not set\n/);
  });

  test("a section lists only the defaults that apply, with secrets masked", async () => {
    expect((await explained("mail")).out).toContain(`Left to the schema's default
  mail.host-name = localhost
  mail.to[0] = ops
  mail.cc = []
  mail.label = "null"
  mail.pin = ******
  mail.relay = smtp://******@h
  mail.tls.verify = true

`);
  });

  test.for([
    ["mail.to", "Set it with the variable MAIL_TO, or with --mail.to=a,b\nA list is replaced whole"],
    ["mail.tls", "Set its keys with the variable MAIL_TLS_*"],
  ])("the advice for %s follows the form of its default", async ([name, advice]) => {
    expect((await explained(name)).out).toContain(advice);
  });
});

describe("a list that is written as one text", () => {
  const files = {
    "config.ts": `${IMPORTS}export const db = defineConfig("db", v.object({ hosts: v.array(v.string()) }));`,
    "application.yml": "db.hosts: [p, q, r]",
  };
  const item = (name, env) => cli(project(files), `explain ${name} --schema config.ts`, env);

  test.each(["db.hosts[1]", "DB_HOSTS_1"])("has the item %s", async (name) => {
    const { status, out } = await item(name, { DB_HOSTS: "a, b" });
    expect(out).toContain("db.hosts[1] = b\n  from DB_HOSTS\n\nShadows\n  q  from application.yml:1:15");
    expect(status).toBe(0);
  });

  test("has none past its end", async () => {
    const { status, out } = await item("db.hosts[2]", { DB_HOSTS: "a, b" });
    expect(out).toContain("db.hosts[2] is not set\n\nReplaced with the rest of its list\n  r ");
    expect(status).toBe(1);
  });

  test.for([
    ["a password with a comma", { "application.yml": "db.hosts: redis://u:Zq7x,Kv9w@h" }],
    ["a secret's placeholder", { "application.yml": "db.hosts: a,${API_TOKEN}", ".env": "API_TOKEN=Kv9w" }],
    [
      "a mounted file",
      { "application.yml": "propbind.config.import: configtree:s/", "s/db.hosts": "Zq7x,Kv9w" },
    ],
  ])("shows no piece of %s in an item", async ([, secret]) => {
    const { out } = await cli(project({ ...files, ...secret }), "explain db.hosts[1] --schema config.ts");
    expect(out).toContain("db.hosts[1] = ******");
    expect(out).not.toMatch(/Zq7x|Kv9w/);
  });
});

test.for([
  ["app.tls", "Shadows\n  false  from application.yml:1:10"],
  ["app.to.eu", "Not in effect\n  a  from application.yml:2:14"],
])("what %s has lost is not called an item of a list", async ([name, text]) => {
  const cwd = project({
    "config.ts": `${IMPORTS}export const app = defineConfig("app", v.object({ tls: v.unknown(), to: v.unknown() }));`,
    "application.yml": "app.tls: false\napp.to: {eu: a}",
    "application-default.yml": "app.tls.ca: a\napp.to: [b]",
  });
  expect((await cli(cwd, `explain ${name} --schema config.ts`)).out).toContain(text);
});

test.each([
  ["mail.port --env-prefix shop", "Set it with the variable SHOP_MAIL_PORT"],
  ["mail", "Override its keys with the variable MAIL_*"],
  ["m[/x]", "No variable can spell this key. Override it with --m[/x]=..."],
  ["path", "No variable can spell this key. Set it with --path=..."],
  ["base -- --base=1", "Its source outranks the variable BASE"],
])("the advice for `%s` is: %s", async (line, advice) => {
  expect((await explain(line)).out).toContain(advice);
});

test("no flag is suggested for a value of the option overrides, which outranks flags", async () => {
  const cwd = project({ "options.ts": "export default { overrides: { port: 1 } };" });
  expect((await cli(cwd, "explain port --options options.ts")).out).toContain(
    "Its source outranks the variable PORT. Override it where it is set\n",
  );
});

test("a placeholder that has no value is named", async () => {
  const { status, out } = await cli(project(FILES), "explain base");
  expect(out).toContain("unresolved: ${REGION} has no value");
  expect(status).toBe(0);
});

test.for(["DATABASE_URL", "LINK"])("a field's own variable %s leads to that field", async (name) => {
  const cwd = project({
    "config.ts": `${IMPORTS}export const db = defineConfig("db", v.object({ link: v.pipe(v.string(), field({ env: "${name}" })) }));`,
  });
  const { status, out } = await cli(cwd, `explain ${name} --schema config.ts`, { [name]: "b" });
  expect([status, out.split("\n")[0]]).toEqual([0, "db.link = b"]);
});

const OWN_VARIABLES = `${IMPORTS}export const db = defineConfig("db", v.object({
  url: v.pipe(v.optional(v.string()), field({ env: "DATABASE_URL" })),
  pin: v.pipe(v.optional(secret()), field({ env: "VAULT_UNSEAL" })),
}));
export default { variables: "named" };`;

test.for([
  ["DATABASE_URL=pg://h/d", "db.url = pg://h/d"],
  ["", "db.url is not set"],
])("a field's own variable leads to that field, where .env has %j", async ([text, heading]) => {
  const cwd = project({ "config.ts": OWN_VARIABLES, ".env": text });
  expect((await cli(cwd, "explain DATABASE_URL --schema config.ts")).out).toContain(`${heading}\n`);
});

test.for([
  ["nothing", {}, {}, "DATABASE_URL"],
  ["a file", { "application.yml": "db.url: a" }, {}, "DATABASE_URL"],
  [".env", { ".env": "DB_URL=a" }, {}, "DATABASE_URL"],
  ["its own variable", {}, { DATABASE_URL: "a" }, "DATABASE_URL"],
  ["its derived variable", {}, { DB_URL: "a", DATABASE_URL: "b" }, "DB_URL"],
])("where %s sets a field with its own variable, the advised one wins", async ([, files, env, variable]) => {
  const cwd = project({ "config.ts": OWN_VARIABLES, ...files });
  const explained = async (more) =>
    (await cli(cwd, "explain db.url --schema config.ts", { ...env, ...more })).out;
  expect(await explained()).toContain(` it with the variable ${variable}, or with --db.url=...`);
  expect(await explained({ [variable]: "new" })).toContain("db.url = new\n");
});

test.for([
  ["db.host-name", { DB_HOSTNAME: "a" }, "with the variable DB_HOSTNAME"],
  ["db.host-name", { db_host_name: "a" }, "with the variable db_host_name"],
  ["db.host-name", { DB: '{"hostName":"a"}' }, "with the variable DB_HOST_NAME"],
  ["db.pin", { DB_PIN_FILE: "old" }, "with the variable DB_PIN_FILE"],
  ["db.pin", { UNSEAL_FILE: "old" }, "with the variable UNSEAL_FILE"],
  ["db.read-hosts", { DB_READHOSTS: "a,b" }, "with the variable DB_READHOSTS"],
  ["db.read-hosts", { DB_READ_HOSTS_0: "a" }, "with the variable DB_READ_HOSTS"],
  ["db.read-hosts[0]", { DB_READHOSTS_0: "a" }, "with the variable DB_READHOSTS_0"],
  ["db.read-hosts[0]", { DB_READ_HOSTS: "a,b" }, "inside the variable DB_READ_HOSTS"],
])("the advice for %o gives the new value, and no warning", async ([name, env, advice]) => {
  const cwd = project({
    "config.ts": `${IMPORTS}export const db = defineConfig("db", v.partial(v.object({
      hostName: v.string(), readHosts: v.array(v.string()), pin: v.pipe(secret(), field({ env: "UNSEAL" })),
    })));`,
    old: "a",
    new: "new",
  });
  expect((await cli(cwd, `explain ${name} --schema config.ts`, env)).out).toContain(` it ${advice}, or`);
  const followed = { ...env, [advice.split(" ").at(-1)]: "new" };
  expect((await cli(cwd, "print --reveal --schema config.ts", followed)).out).toContain("= new ");
  expect((await cli(cwd, "check config.ts --strict", followed)).status).toBe(0);
});

test.for([
  [".env", "VAULT_UNSAEL=hunter2", "VAULT_UNSAEL"],
  ["application.yml", "db:\n  url: u\npin: hunter2", "pin"],
])("a secret is masked where %s has %j", async ([file, text, name]) => {
  const cwd = project({ "config.ts": OWN_VARIABLES, [file]: text });
  for (const line of [`explain ${name}`, "print"]) {
    const { out } = await cli(cwd, `${line} --schema config.ts`);
    expect(out).toContain("= ******");
    expect(out).not.toContain("hunter2");
  }
});

test("print writes the variables that bind, where only named ones do", async () => {
  const cwd = project({ "config.ts": OWN_VARIABLES, "application.yml": "db.url: u\nother: 1" });
  const { out, err } = await cli(cwd, "print --format env --schema config.ts --options config.ts");
  expect([out, err]).toEqual(["DATABASE_URL=u\n", expect.stringContaining("left out: other")]);
});

describe('with variables: "named" and no flags', () => {
  const files = {
    "config.ts": `${IMPORTS}const named = (env, schema) => v.pipe(schema, field({ env }));
      export const db = defineConfig("db", v.object({
        url: named(["URL", "OLD_URL"], v.string()),
        pool: v.optional(v.number()),
        tls: v.optional(named("TLS", v.object({ ca: v.string() }))),
        tags: v.optional(named("TAGS", v.record(v.string(), v.string()))),
        proxy: v.nullish(v.object({ host: named("PROXY", v.string()) })),
        store: v.variant("type", [v.object({ type: v.literal("s3"), bucket: named("BUCKET", v.string()) })]),
      }));
      export const top = defineConfig("", v.object({ log: v.object({ level: v.optional(v.string()) }) }));`,
    "options.ts": 'export default { variables: "named", argv: [] };',
    "application.yml": "db:\n  pool: 2\n  proxy: null\n  store: {type: s3, bucket: b}",
  };
  const advice = async (name, env) => {
    const { out } = await cli(project(files), `explain ${name} --schema config.ts --options options.ts`, env);
    return out.split("\n").at(-3);
  };

  test.for([
    ["db.url", "Override it with the variable URL"],
    ["db.pool", "No variable is named for this key. Override it in a file"],
    ["log.level", "No variable is named for this key. Set it in a file"],
    ["db.tls", "Override its keys with the variable TLS, or in a file"],
    ["db.tls.ca", "Override it inside the variable TLS"],
    ["db.tags.a", "Set it inside the variable TAGS, or in a file"],
    ["TAGS", "Set it with the variable TAGS, or in a file"],
    ["db.proxy.host", "Set it with the variable PROXY, or in a file"],
    ["db.store.bucket", "Override it with the variable BUCKET"],
    ["db", "Override its keys with the variables URL, OLD_URL, TLS, TAGS, PROXY, BUCKET, or in a file"],
  ])("the advice for %s is: %s", async ([name, expected]) => {
    expect(await advice(name, { URL: "u", TLS: '{"ca":"c"}' })).toBe(expected);
  });

  test("a value that outranks the variables is not left to a file", async () => {
    expect(await advice("db.url", { SPRING_APPLICATION_JSON: '{"db":{"url":"u"}}' })).toBe(
      "Its source outranks the variable URL. Override it where it is set",
    );
  });
});

describe("a map's key with dots", () => {
  const files = {
    "config.ts": `${IMPORTS}const map = (value) => v.record(v.string(), value);
      export const site = defineConfig("site", v.object({
        hosts: v.optional(map(v.string()), { "localhost.test": "d" }),
        lists: map(v.array(v.string())),
        groups: v.array(v.object({ hosts: map(v.string()) })),
        maps: map(map(v.string())),
        free: map(v.unknown()),
        rest: v.objectWithRest({}, v.string()),
      }));`,
    "application.yml": `site:
  hosts: { example.org: a, /x: b, "[c.d]": c, .js: e, old.org: f }
  lists: { example.org: [g, h] }
  groups: [{ hosts: { example.org: i } }]
  maps: { "[a.b]": { c.d: j } }
  free: { "[a.b]": k }
  rest: { example.org: m }`,
    "application-prod.yml": 'site.hosts: { "[old.org]": l }',
  };
  const run = (name) => cli(project(files), `explain ${name} --schema config.ts --profile prod`);

  test.for([
    ["site.hosts[example.org]", "site.hosts.example.org = a"],
    ["site.hosts[/x]", "site.hosts./x = b"],
    ["site.hosts.c.d", "site.hosts[c.d] = c"],
    ["site.hosts.old.org", "site.hosts[old.org] = l"],
    ["site.lists[example.org]", "site.lists.example.org is a list"],
    ["site.lists[example.org][1]", "site.lists.example.org[1] = h"],
    ["site.groups[0].hosts[example.org]", "site.groups[0].hosts.example.org = i"],
    ["site.maps[a.b][c.d]", "site.maps[a.b].c.d = j"],
    ["site.rest[example.org]", "site.rest.example.org = m"],
  ])("is found as %s, whichever way its file wrote it", async ([name, title]) => {
    const { out, status } = await run(name);
    expect([status, out.split("\n")[0]]).toEqual([0, title]);
  });

  test("is found by print too", async () => {
    const { out } = await cli(
      project(files),
      "print site.hosts[example.org] --schema config.ts --format json",
    );
    expect(JSON.parse(out)).toEqual({ site: { hosts: { example: { org: "a" } } } });
  });

  test("does not hide the keys that lie below the name as it was asked", async () => {
    const { out } = await cli(
      project(files),
      "print site.hosts.c.d --schema config.ts -- --site.hosts.c.d.e=n",
    );
    expect(out).toContain("site.hosts.c.d.e = n");
  });

  test("has its default, in brackets too", async () => {
    expect((await run("site.hosts[localhost.test]")).out).toContain("site.hosts.localhost.test = d");
  });

  test.for(["site.hosts.js", "site.maps.a.b.c.d", "site.free.a.b"])(
    "is not taken for %s, which the bind keeps apart",
    async (name) => {
      const { out, status } = await run(name);
      expect([status, out.split("\n")[0]]).toEqual([1, `${name} is not set`]);
    },
  );
});
