import { expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import { findProfiles } from "./find-profiles.ts";

const profilesIn = (files: Record<string, string>, env = {}): string[] =>
  findProfiles({ cwd: folder(files), env, argv: [] });

test("a file in any searched folder and format gives its profile", () => {
  const names = ["application-a.yml", "config/application-b-c.properties", "config/x/application-d.json"];
  const others = ["application-e.txt", "src/application-f.yml", "application-g.yml/file", "application-.yml"];
  expect(profilesIn(Object.fromEntries([...names, ...others].map((name) => [name, ""])))).toEqual([
    "a",
    "b-c",
    "d",
  ]);
});

test("each name in a document's condition is a profile", () => {
  const text =
    "a: 1\n---\nspring.config.activate.on-profile: 'prod & (eu | !us)'\n---\nspring.profiles: x, y";
  expect(profilesIn({ "application.yml": text })).toEqual(["eu", "prod", "us", "x", "y"]);
});

test("a .env file gives its profile, and an example gives none", () => {
  const names = [".env", ".env.local", ".env.example", ".env.prod.example", ".env.test", ".env.ci.local"];
  expect(profilesIn(Object.fromEntries(names.map((name) => [name, ""])))).toEqual(["ci", "test"]);
});

test("a file that is encrypted, or in another format, gives no profile", () => {
  const names = ".env.enc .env.prod.gpg .env.d.ts .env.cjs .env.json .env.eu.yaml .env.tests".split(" ");
  expect(profilesIn(Object.fromEntries(names.map((name) => [name, ""])))).toEqual(["tests"]);
});

test("an example or a schema that fits a location's pattern gives no profile", () => {
  const names = ["shop.eu.json", "shop.example.json", "shop.dist.yml", "shop.schema.json"];
  const cwd = folder(Object.fromEntries(names.map((name) => [name, "{}"])));
  expect(findProfiles({ cwd, env: {}, argv: [], locations: ["optional:shop.{profile}.*"] })).toEqual(["eu"]);
});

test("imports are followed, also from a profile's file", () => {
  const files = {
    "application-a.yml": "propbind.config.import: db/db.yml",
    "db/db.yml": "a: 1",
    "db/db-b.yml": "",
  };
  expect(profilesIn(files)).toEqual(["a", "b"]);
});

test("another name and location are honoured", () => {
  const env = { PROPBIND_CONFIG_NAME: "shop", PROPBIND_CONFIG_LOCATION: "etc/" };
  expect(profilesIn({ "etc/shop-a.yml": "", "application-b.yml": "" }, env)).toEqual(["a"]);
});

test("a broken file hides no profile", () => {
  expect(profilesIn({ "application.yml": "a: [", "application-b.yml": "b: [" })).toEqual(["b"]);
});

test("a name or a location from the defaults is honoured", () => {
  const cwd = folder({ "etc/shop-prod.yml": "a: [", "application-b.yml": "" });
  const defaults = { propbind: { config: { name: "shop", location: "etc/" } } };
  expect(findProfiles({ cwd, env: {}, argv: [], defaults })).toEqual(["prod"]);
});

test("a name from the JSON in a .env file is honoured", () => {
  const files = { ".env": `PROPBIND_APPLICATION_JSON='{"propbind.config.name":"shop"}'`, "shop-a.yml": "" };
  expect(profilesIn(files)).toEqual(["a"]);
});

test.for([{ DYNO: "web.1" }, {}])(
  "an import that depends on a cloud platform is followed, with %j",
  (env) => {
    const text = "propbind.config: { activate.on-cloud-platform: heroku, import: shop.yml }";
    expect(profilesIn({ "application.yml": text, "shop.yml": "", "shop-prod.yml": "a: [" }, env)).toEqual([
      "prod",
    ]);
  },
);

test.for(["a & b", "a & !b", "!a & !b"])("an import under the condition %s is followed", (condition) => {
  const text = `propbind.config: { activate.on-profile: "${condition}", import: db.yml }`;
  expect(profilesIn({ "application.yml": text, "db.yml": "", "db-c.yml": "" })).toEqual(["a", "b", "c"]);
});

test("an import is followed with the placeholder value of each profile", () => {
  const files = {
    "application.yml": "propbind.config: { activate.on-profile: a | b, import: '${REGION}.yml' }",
    ...{ ".env.a": "REGION=eu", "eu.yml": "", "eu-c.yml": "" },
    ...{ ".env.b": "REGION=us", "us.yml": "", "us-d.yml": "" },
  };
  expect(profilesIn(files)).toEqual(["a", "b", "c", "d"]);
});
