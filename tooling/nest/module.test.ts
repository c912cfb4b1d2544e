import "reflect-metadata";
import { Module } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { defineConfig } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { PropbindModule } from "../../packages/nest/src/module/propbind-module.ts";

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

test("an option among the definitions gets a warning", async () => {
  const warnings = [];
  await mailIn(
    PropbindModule.forRoot({ mail, envPrefix: "shop" }, { onWarning: (one) => warnings.push(one) }),
  );
  expect(warnings).toMatchObject([{ code: "invalid-option", message: expect.stringContaining("envPrefix") }]);
});
