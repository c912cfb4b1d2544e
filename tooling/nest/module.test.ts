import "reflect-metadata";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Module } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { defineConfig, loadEnvironment } from "propbind";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { InjectConfig, InjectLiveConfig } from "../../packages/nest/src/module/inject-config.ts";
import { PropbindModule } from "../../packages/nest/src/module/propbind-module.ts";
import { problemsOf } from "../testing/failure.ts";
import { folder } from "../testing/folder.ts";

const mail = defineConfig(
  "mail",
  v.object({ host: v.optional(v.string(), "localhost"), port: v.optional(v.number(), 25) }),
);

function moduleOf(...imports) {
  class AppModule {}
  Module({ imports })(AppModule);
  return AppModule;
}
const mailIn = async (...imports) => (await Test.createTestingModule({ imports }).compile()).get(mail);
const feature = () => moduleOf(PropbindModule.forFeature({ mail }));

test("a feature loads without a root, with the default options or those of a test", async () => {
  expect(await mailIn(feature())).toEqual({ host: "localhost", port: 25 });
  expect((await mailIn(feature(), PropbindModule.forTest({ env: { MAIL_PORT: "1" } }))).port).toBe(1);
});

test.for(["forRoot", "forRootAsync"])("forTest lies over the options of %s", async (method) => {
  const root = PropbindModule[method]({}, { overrides: { mail: { host: "app", port: 1 } } });
  const forTest = PropbindModule.forTest({ overrides: { mail: { port: 2 } } });
  expect(await mailIn(moduleOf(root, feature()), forTest)).toEqual({ host: "app", port: 2 });
});

test("a factory's options lie over those beside it, and under a test's", async () => {
  const root = () =>
    PropbindModule.forRootAsync(
      {},
      { env: { MAIL_HOST: "stated" }, useFactory: async () => ({ env: { MAIL_PORT: "1" } }) },
    );
  const forTest = PropbindModule.forTest({ env: { MAIL_PORT: "2" } });
  expect(await mailIn(moduleOf(root(), feature()))).toEqual({ host: "localhost", port: 1 });
  expect((await mailIn(moduleOf(root(), feature()), forTest)).port).toBe(2);
});

test("the root's choices hold for its features", async () => {
  expect(
    (await mailIn(PropbindModule.forRoot({}, { variables: "named", env: { MAIL_PORT: "1" } }), feature()))
      .port,
  ).toBe(25);
});

test("a second root is refused, also where modules are told apart by their metadata as in Nest 10", async () => {
  const imports = ["a", "b"].map((envPrefix) => PropbindModule.forRoot({ mail }, { envPrefix }));
  const builder = Test.createTestingModule({ imports }, { moduleIdGeneratorAlgorithm: "deep-hash" });
  await expect(builder.compile()).rejects.toThrow("more than once");
});

test("a test's options that would be lost are refused", async () => {
  const overrides = { mail: { host: "test" } };
  const forTest = (options) => PropbindModule.forTest({ overrides, ...options });
  const root = () => PropbindModule.forRoot({ mail }, { environment: loadEnvironment({ files: {} }) });
  await expect(mailIn(root(), forTest())).rejects.toThrow("cannot change the environment");
  expect((await mailIn(root(), forTest({ environment: undefined }))).host).toBe("test");
  await expect(mailIn(feature(), forTest(), forTest({ env: {} }))).rejects.toThrow("forTest more than once");
});

test.for(["envPrefix", "useFactory"])("the option %s among the definitions gets a warning", async (name) => {
  const warnings = [];
  await mailIn(PropbindModule.forRoot({ mail, [name]: "shop" }, { onWarning: (one) => warnings.push(one) }));
  expect(warnings).toMatchObject([{ code: "invalid-option", message: expect.stringContaining(name) }]);
});

test("with watch, LiveConfigs tells each definition of its own changes, until the application closes", async () => {
  const db = defineConfig("db", v.object({ size: v.number() }));
  const cwd = folder({ "application.yml": "mail.port: 1\ndb.size: 1\n" });
  class Service {
    constructor(live, atStart) {
      Object.assign(this, { live, atStart });
    }
  }
  InjectLiveConfig()(Service, undefined, 0);
  InjectConfig(mail)(Service, undefined, 1);
  const options = { cwd, env: {}, argv: [], watch: true, pollInterval: 5, settleTime: 5 };
  const imports = [PropbindModule.forRootAsync({ mail, db }, options)];
  const app = await Test.createTestingModule({ imports, providers: [Service] }).compile();
  const { live, atStart } = app.get(Service);
  const [onMail, onDb] = [vi.fn(), vi.fn()];
  live.onChange(mail, onMail);
  live.onChange(db, onDb);

  writeFileSync(join(cwd, "application.yml"), "mail.port: 2\ndb.size: 1\n");
  await vi.waitUntil(() => onMail.mock.calls.length > 0, 10_000);
  await app.close();
  expect([atStart.port, live.get(mail).port, onMail.mock.calls, onDb.mock.calls]).toEqual([
    1,
    2,
    [[{ host: "localhost", port: 2 }]],
    [],
  ]);
  expect(problemsOf(() => live.get(defineConfig("other", v.object({}))))).toMatchObject([{ name: "other" }]);
});

test("two features may each have a definition under one key", async () => {
  const other = defineConfig("other", v.object({ port: v.optional(v.number(), 1) }));
  const imports = [
    PropbindModule.forRoot({}),
    feature(),
    moduleOf(PropbindModule.forFeature({ mail: other })),
  ];
  const application = await Test.createTestingModule({ imports }).compile();
  expect([application.get(mail).port, application.get(other).port]).toEqual([25, 1]);
});
