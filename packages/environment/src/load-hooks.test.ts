import { relative } from "node:path";
import { Binder } from "@propbind/binder";
import { mapSource, randomMemory } from "@propbind/sources";
import { expect, test } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { loadLocalSources } from "./load-environment.ts";
import type { LoadHooks } from "./search.ts";

const load = (cwd: string, hooks: LoadHooks) =>
  loadLocalSources({ cwd, env: {}, argv: [], profiles: ["prod"] }, hooks);

test("a reserved location ranks as a file would, and its profile as that file's profile would", () => {
  const cwd = folder({
    "application.yml": "propbind.config.import: first.yml, store:a, last.yml, store:a",
    "application-prod.yml": "a: 1",
    "first.yml": "propbind.config.import: store:b",
    "last.yml": "a: 1",
  });
  const { sources } = load(cwd, {
    reserve: (location) => (profile) => mapSource({}, { name: `${location.path} ${profile ?? "plain"}` }),
  });
  expect(sources.map(({ name }) => name).slice(2)).toEqual([
    "a prod",
    "application-prod.yml",
    "b prod",
    "a plain",
    "last.yml",
    "b plain",
    "first.yml",
    "application.yml",
  ]);
});

test("onPath hears of files that are absent, and of the content of those that are read", () => {
  const cwd = folder({ "application.yml": "propbind.config.import: configtree:tree/", "tree/a": "1" });
  const heard: string[] = [];
  load(cwd, { onPath: (path, interest) => heard.push(`${interest} ${relative(cwd, path)}`) });
  expect(heard).toEqual(
    expect.arrayContaining([
      "presence application-prod.yml",
      "presence .env",
      "presence config",
      "content application.yml",
      "content tree",
      "content tree/a",
    ]),
  );
});

test("a document from elsewhere applies only if its condition holds", () => {
  const { applies } = load(folder(), {});
  const on = (profile: string) => mapSource({ "propbind.config.activate.on-profile": profile });
  expect([on("prod"), on("!prod"), mapSource({ a: 1 })].map(applies)).toEqual([true, false, true]);
});

test("with a random memory, two loads agree on each random value, and the values differ from each other", () => {
  const cwd = folder({ "application.yml": "a: ${random.uuid} ${random.uuid}\nb: ${random.uuid}" });
  const random = randomMemory();
  const draw = (): string[] => {
    const { sources } = load(cwd, { random });
    return new Binder(sources, { placeholders: [...sources, random] }).resolve("${a} ${b}").split(" ");
  };
  expect(draw()).toEqual(draw());
  expect(new Set(draw()).size).toBe(3);
});
