import { expect, test } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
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
