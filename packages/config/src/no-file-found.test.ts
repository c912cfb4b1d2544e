import * as v from "valibot";
import { expect, test } from "vitest";
import { errorOf } from "../../../tooling/testing/failure.ts";
import { folder } from "../../../tooling/testing/folder.ts";
import { defineConfig, type LoadOptions, loadConfig } from "./index.ts";

const app = defineConfig("app", v.object({ a: v.number(), b: v.number() }));
const notesOf = (options: LoadOptions): string[] =>
  errorOf(() => loadConfig({ app }, { env: {}, argv: [], ...options })).message.match(/No config file.*/g) ??
  [];

test("a report of missing values says once where config files were looked for", () => {
  const cwd = folder({ ".env": "OTHER=1" });
  expect(notesOf({ cwd })).toEqual([
    `No config file was found in ${cwd}. Looked for ./application.*, ./config/application.*, ./config/*/application.*, as properties, yml, yaml, json, jsonc. Read .env from ${cwd}. The option envFiles names other .env files.`,
  ]);
});

test("it names the locations that were used, and a folder of secrets is no config file", () => {
  expect(notesOf({ files: { "s/app.a": "1" }, locations: ["optional:shop.yml", "configtree:s/"] })).toEqual([
    "No config file was found in the files option. Looked for shop.yml.",
  ]);
});

test.for([
  { files: { "application-prod.yml": "", "config/application-dev.json": "{}", ".env.ci": "A=1" } },
  { files: { "shop.prod.yml": "", "shop.dev.yml": "" }, locations: ["optional:shop.{profile}.yml"] },
  { files: { "application-prod.yml": "", "application-dev.yml": "" }, profiles: ["eu"] },
])("it names the profiles that have a config file, for %j", (options) => {
  expect(notesOf(options)).toEqual([
    expect.stringContaining(". Only these profiles have one, and none of them is active: dev, prod."),
  ]);
});

test("it shows no secret that is part of a location", () => {
  const env = { TOKEN: "Zq7xKv9w" };
  const notes = notesOf({ files: {}, env, argv: ["--propbind.config.location=optional:${TOKEN}/"] });
  expect(notes).toEqual([expect.not.stringContaining(env.TOKEN)]);
});

test.for([
  { files: { "config/application.jsonc": "{} // none" } },
  { files: {}, env: { APP_A: "1", APP_B: "x" } },
  { files: {}, locations: [] },
])("it is left out for %j", (options) => {
  expect(notesOf(options)).toEqual([]);
});
