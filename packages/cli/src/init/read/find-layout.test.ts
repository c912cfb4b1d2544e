import { expect, test } from "vitest";
import { initialized } from "../../../../../tooling/testing/init.ts";

const base = '{ "db": { "host": "base", "port": 1 } }';
const larger = '{ "db": { "host": "a much longer name than the others have" } }';
const production = '{ "db": { "host": "live" } }';
const inProduction = { env: { NODE_ENV: "production" } };

test.for([
  ["config.json", "config.development.json", "config.production.json"],
  ["config.json", "config-dev.json", "config-production.json"],
  ["shop.yml", "shop_test.yml", "shop_production.yaml"],
  ["config.default.json", "config.dev.json", "config.production.json"],
  ["shop-common.yml", "shop-dev.yml", "shop-production.yml"],
  ["settings.json", "config/settings.dev.json", "config/settings.production.json"],
])("%s lies below the file of each environment, such as %s", async ([file, other, own]) => {
  const { load, out } = await initialized({ [file]: base, [other]: larger, [own]: production });
  expect(load()).toEqual({ values: { db: { host: "base", port: 1 } }, warnings: [] });
  expect(load(inProduction)).toEqual({ values: { db: { host: "live", port: 1 } }, warnings: [] });
  expect(out).toContain("unchanged under 3 profiles");
  expect(out).not.toContain("Not carried over");
});

test.for([".", "-", "_"])(
  "without a common file, no environment gets the values of config%sdevelopment.json",
  async (sign) => {
    const { load, out } = await initialized({
      [`config${sign}development.json`]: larger,
      [`config${sign}production.json`]: production,
    });
    expect(load(inProduction)).toEqual({ values: { db: { host: "live" } }, warnings: [] });
    expect(() => load()).toThrow("db.host is missing");
    expect(out).toContain(`Assumed: NODE_ENV chooses one of config${sign}{profile}.*`);
    expect(out).toContain("--profile development");
  },
);

test.for(["config.default.json", "config.base.json"])("%s lies below config.json", async (name) => {
  const own = '{ "db": { "port": 2 } }';
  const { load } = await initialized({
    [name]: base,
    "config.json": own,
    "config.production.json": production,
  });
  expect(load()).toEqual({ values: { db: { host: "base", port: 2 } }, warnings: [] });
  expect(load(inProduction).values).toEqual({ db: { host: "live", port: 2 } });
});

test("the example of one environment's file is no common file", async () => {
  const { load, out } = await initialized({
    "config.dev.json": larger,
    "config.production.example.json": base,
  });
  const files = { "config.dev.json": production, "config.production.json": base };
  expect(load({ files, env: { NODE_ENV: "dev" } })).toEqual({
    values: { db: { host: "live" } },
    warnings: [],
  });
  expect(out).toContain("A load does not read config.production.example.json.");
});

test("the files of environments are read beside a .env file", async () => {
  const files = { ".env": "NAME=shop", "config.dev.json": larger, "config.production.json": production };
  const { load } = await initialized(files);
  expect(load(inProduction).values).toEqual({ db: { host: "live" }, env: { NAME: "shop" } });
});

test.for(["config.local.json", "config_old.yml", "config.default.json"])(
  "%s is listed as unread, and never stands in for config.json",
  async (name) => {
    const { load, out } = await initialized({ "config.json": base, [name]: larger });
    expect(load().values).toEqual({ db: { host: "base", port: 1 } });
    expect(out).toContain(`A load does not read ${name}.`);
    expect(out).not.toContain("Assumed");
  },
);

test.for(["config.schema.json", "config/config-schema.json"])("%s is no config file", async (name) => {
  const schema = { [name]: '{ "type": "object", "description": "The settings of the shop" }' };
  for (const files of [{ "config.json": base }, { "index.js": "process.env.PORT" }]) {
    const [without, withSchema] = [await initialized(files), await initialized({ ...files, ...schema })];
    expect([withSchema.code, withSchema.out]).toEqual([without.code, without.out]);
  }
});

test("an example or a schema among the files of environments adds nothing to the module", async () => {
  const files = { "config.json": base, "config.production.json": production };
  const others = {
    "config.example.json": '{ "db": { "port": "<port>" } }',
    "config.schema.json": '{ "type": "object" }',
  };
  expect((await initialized({ ...files, ...others })).code).toBe((await initialized(files)).code);
});

test.for([
  ["config/common.json", "config/dev.json"],
  ["config/defaults.yml", "config/development.json"],
  ["config/config.json", "config/development.json"],
  ["config.json", "config/test.json"],
])("%s lies below the environments of a folder, such as %s", async ([file, other]) => {
  const own = other.includes("development") ? "production" : "prod";
  const { load, out } = await initialized({
    [file]: base,
    [other]: larger,
    [`config/${own}.json`]: production,
  });
  expect(load()).toEqual({ values: { db: { host: "base", port: 1 } }, warnings: [] });
  expect(load({ env: { NODE_ENV: own } })).toEqual({
    values: { db: { host: "live", port: 1 } },
    warnings: [],
  });
  expect(out).toContain("unchanged under 3 profiles");
  expect(out).toContain("Assumed: NODE_ENV chooses one of config/{profile}.*");
  expect(out).not.toContain("Not carried over");
});

const shortNames = { "config/dev.json": larger, "config/prod.json": production };
const withNodeConfig = { "package.json": '{ "dependencies": { "config": "3" } }' };

test.for([{}, withNodeConfig])("prod never gets the values of config/dev.json, beside %j", async (more) => {
  const { load, out, code } = await initialized({ ...shortNames, ...more });
  expect(load({ env: { NODE_ENV: "prod" } })).toEqual({ values: { db: { host: "live" } }, warnings: [] });
  expect(() => load()).toThrow("db.host is missing");
  expect(out).toContain("--profile dev\n");
  expect(code.includes("nodeConfigOptions")).toBe(more === withNodeConfig);
});

test("even a larger file in the folder that shares no section with the environments adds nothing to the module", async () => {
  const routes = JSON.stringify({ home: "/".repeat(larger.length) });
  const { code, out } = await initialized({ ...shortNames, "config/routes.json": routes });
  expect(code).toBe((await initialized(shortNames)).code);
  expect(out).toContain("unchanged under 2 profiles");
  expect(out).toContain("A load does not read config/routes.json.");
});

test.for([
  ["config/shared.json", {}],
  ["config/common.json", withNodeConfig],
] as const)(
  "without a default file, init says that %s is taken for an environment's",
  async ([file, more]) => {
    const files = { [file]: base, "config/production.json": production, ...more };
    const { load, out } = await initialized(files);
    expect(load(inProduction).values).toEqual({ db: { host: "live" } });
    expect(out).toContain(`${file} is read only under NODE_ENV=`);
    expect(out).not.toContain("config/production.json is read only");
    expect((await initialized({ ...files, "config/default.json": base })).out).not.toContain("is read only");
  },
);

test("dev.yml at the top is said to be read under every profile, and the advice makes it one profile's", async () => {
  const before = await initialized({ "dev.yml": larger, "prod.yml": production });
  expect(before.out).toContain("dev.yml is read under every profile. For NODE_ENV to choose a file, move");
  const after = await initialized({ "config/dev.yml": larger, "config/prod.yml": production });
  expect(after.out).not.toContain("every profile");
  expect(after.load({ env: { NODE_ENV: "prod" } }).values).toEqual({ db: { host: "live" } });
});

test("the proof says that NODE_ENV chooses among .properties files too", async () => {
  const { out } = await initialized({ "config/qa.properties": "a=1", "config/prod.properties": "a=2" });
  expect(out).toContain("Assumed: NODE_ENV chooses one of config/{profile}.*");
});

test("the proof says when size chose the file, and its advice chooses another", async () => {
  const files = { "circle.yml": larger, "shop.yml": production };
  const { out } = await initialized(files);
  const [, flags] =
    /Assumed: your settings are in circle\.yml, the largest file\..* add: (.*)/.exec(out) ?? [];
  const chosen = await initialized({ ...files, "config.ts": "" }, flags);
  expect(chosen.load().values).toEqual({ db: { host: "live" } });
  expect(chosen.out).not.toContain("Assumed");
});

test.for([
  { "shop.yml": base },
  { "shop.yml": base, "shop.production.yml": larger },
  { "config/dev.json": base, "config/prod.json": base, "circle.yml": larger },
])("size is not mentioned where it decided nothing: %j", async (files) => {
  expect((await initialized(files)).out).not.toContain("the largest file");
});

test.for([
  ["shop.yml", "-- --propbind.config.name=shop"],
  ["application.yml", ""],
])("beside %s, the module reads only the .env file that dotenv read", async ([file, flags]) => {
  const files = { [file]: "url: ${URL}", ".env": "URL=a", ".env.production": "URL=b" };
  const { load, out } = await initialized({ ...files, "main.js": 'import "dotenv/config";' }, flags);
  expect(load(inProduction).values).toEqual(load().values);
  expect(out).toContain("A load does not read .env.production.");
  const without = await initialized(files, flags);
  expect(JSON.stringify(without.load(inProduction).values)).toContain('"b"');
});

const named = (name) => `-- --propbind.config.name=${name}`;

test.for([
  ["shop", "shop.yml", "shop.production.yml"],
  ["app", "app.yml", "app_production.yml"],
  ["appsettings", "appsettings.json", "appsettings.production.json"],
  ["shop", "shop.default.json", "config/shop.production.json"],
  ["shop", "shop.yml", "shop-production.yml"],
])("the chosen name %s brings %s and %s, whatever other files there are", async ([name, file, own]) => {
  const files = { [file]: base, [own]: production, "circle.yml": larger, "config/default.json": larger };
  const { load, out } = await initialized(files, named(name));
  expect(load()).toEqual({ values: { db: { host: "base", port: 1 } }, warnings: [] });
  expect(load(inProduction)).toEqual({ values: { db: { host: "live", port: 1 } }, warnings: [] });
  expect(out).toContain("A load does not read circle.yml, config/default.json.");
});

test("a JSON file of the chosen name that no load reads is listed", async () => {
  const files = { "appsettings.json": base, "appsettings.eu.json": production };
  const { out } = await initialized(files, named("appsettings"));
  expect(out).toContain("A load does not read appsettings.eu.json.");
});

test("two files of exactly the chosen name are both read", async () => {
  const files = { "shop.yml": base, "config/shop.yml": production, "shop.test.yml": larger };
  const { load, out } = await initialized(files, named("shop"));
  expect(load().values).toEqual({ db: { host: "live", port: 1 } });
  expect(out).toContain("A load does not read shop.test.yml.");
});

test.for([
  ["application.example.yml", "application.yml", ""],
  ["config/application.sample.yml", "config/application.yml", ""],
  ["shop.example.json", "shop.json", named("shop")],
])("%s shows the keys of %s, which the module reads", async ([example, copy, flags]) => {
  const { load, out } = await initialized({ [example]: base }, flags);
  expect(out).toContain(`${example} stood in for ${copy}`);
  expect(() => load()).toThrow("db.host is missing");
  expect(load({ files: { [copy]: base } }).values).toEqual({ db: { host: "base", port: 1 } });
});

test("application.production.yml is a profile's file, unless application.yml shows that the folder is Spring's", async () => {
  const files = { "application.dev.yml": larger, "application.production.yml": production };
  expect((await initialized(files)).load(inProduction).values).toEqual({ db: { host: "live" } });
  const { load, out } = await initialized({ ...files, "application.yml": base });
  expect(load(inProduction).values).toEqual({ db: { host: "base", port: 1 } });
  expect(out).toContain("A load does not read application.dev.yml, application.production.yml.");
});

test.for(["application-insights.json", "application.json"])(
  "in a project that depends on node-config, %s does not displace its folder",
  async (other) => {
    const files = { "config/default.json": base, "config/production.json": production, ...withNodeConfig };
    const { load, out } = await initialized({ ...files, [other]: larger });
    expect(load(inProduction).values).toEqual({ db: { host: "live", port: 1 } });
    expect(out).toContain(`A load does not read ${other}.`);
    const chosen = await initialized({ ...files, [other]: larger }, named("application"));
    expect(chosen.out).toContain(`Read ${other}\n`);
  },
);
