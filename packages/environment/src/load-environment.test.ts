import { join } from "node:path";
import { LIMITS } from "@propbind/problems";
import { describe, expect, test, vi } from "vitest";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { folder } from "../../../tooling/testing/folder.ts";
import { loadEnvironment } from "./index.ts";

const load = (files, options) => loadEnvironment({ cwd: folder(files), env: {}, argv: [], ...options });

test("the sources rank as documented", () => {
  const files = {
    ...Object.fromEntries([".env.p.local", ".env.p", ".env.local", ".env"].map((name) => [name, "X=1"])),
    ...Object.fromEntries(
      ["application-p.yml", "config/application.yml", "application.yml", "application.yaml"].map((name) => [
        name,
        "x: 1",
      ]),
    ),
    "application.properties": "x=1",
    "application.json": '{"x": 1}',
  };
  const env = { X: "1", PROPBIND_APPLICATION_JSON: '{"x": 1}' };
  const { winner, shadowed } = load(files, {
    env,
    argv: ["--x=1"],
    profiles: ["p"],
    defaults: { x: 1 },
  }).explain("x");
  expect([winner, ...shadowed].map(({ origin }) => origin.resource).join(" ")).toBe(
    "--x PROPBIND_APPLICATION_JSON X .env.p.local .env.p .env.local .env application-p.yml config/application.yml application.properties application.yml application.yaml application.json defaults",
  );
});

test("env and argv default to the process's, which is not written to", () => {
  vi.stubEnv("PROPBIND_TEST_VALUE", "1");
  const environment = loadEnvironment({ cwd: folder({ ".env": "FROM_DOTENV=2" }) });
  expect([
    environment.get("propbind.test-value"),
    environment.get("from-dotenv"),
    process.env.FROM_DOTENV,
  ]).toEqual(["1", "2", undefined]);
  vi.unstubAllEnvs();
});

describe("profiles", () => {
  const profilesOf = (files, options) => load(files, options).activeProfiles;

  test("propbind's key wins within a source, the higher source between them, and the option over all", () => {
    const files = { "application.yml": "spring.profiles.active: s\npropbind.profiles.active: p" };
    expect(profilesOf(files)).toEqual(["p"]);
    expect(profilesOf(files, { env: { SPRING_PROFILES_ACTIVE: "e" } })).toEqual(["e"]);
    expect(profilesOf(files, { argv: ["--propbind.profiles.active=a"], profiles: ["o"] })).toEqual(["o"]);
  });

  test("NODE_ENV stands in when nothing makes a profile active", () => {
    const env = { NODE_ENV: "production " };
    expect(profilesOf({}, { env })).toEqual(["production"]);
    expect(profilesOf({ "application.yml": "propbind.profiles.include: base" }, { env })).toEqual([
      "base",
      "production",
    ]);
    expect(profilesOf({ ".env": "PROPBIND_PROFILES_ACTIVE=dev" }, { env })).toEqual(["dev"]);
    expect(profilesOf({}, { env, profiles: [] })).toEqual([]);
  });

  test("a NODE_ENV that is no profile name only warns", () => {
    const onWarning = vi.fn();
    expect(profilesOf({}, { env: { NODE_ENV: "../x" }, onWarning })).toEqual([]);
    expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: "invalid-profile" }));
  });

  test("with a prefix, the control variables work with and without it", () => {
    expect(profilesOf({}, { env: { SHOP_PROPBIND_PROFILES_ACTIVE: "a" }, envPrefix: "SHOP" })).toEqual(["a"]);
    expect(profilesOf({}, { env: { PROPBIND_PROFILES_ACTIVE: "b" }, envPrefix: "SHOP" })).toEqual(["b"]);
  });

  test("groups whose names differ only in spelling stay apart", () => {
    const files = { "application.yml": "propbind.profiles.group: {eu-1: a, eu1: b}" };
    expect(profilesOf(files, { profiles: ["eu-1"] })).toEqual(["eu-1", "a"]);
    expect(profilesOf(files, { profiles: ["EU1"] })).toEqual(["EU1"]);
    expect(
      profilesOf({}, { profiles: ["local-dev"], env: { PROPBIND_PROFILES_GROUP_LOCAL_DEV: "c" } }),
    ).toEqual(["local-dev", "c"]);
  });

  test.for([
    [
      "an inactive document",
      { "application.yml": "a: 1\n---\nspring.config.activate.on-profile: other\nspring.profiles.active: x" },
      4,
    ],
    [
      "a document of the active profile",
      { "application.yml": "spring.config.activate.on-profile: p\nspring.profiles.active: x" },
      2,
    ],
    ["a profile's .env file", { ".env.p": "PROPBIND_PROFILES_ACTIVE=x" }, 1],
  ])("choosing one in %s is an error", ([, files, line]) => {
    expect(problemsOf(() => load(files, { profiles: ["p"] }))).toMatchObject([
      { name: expect.stringContaining("profiles.active"), origin: { line } },
    ]);
  });

  test("a profile that depends on a profile's document is an error, though it has a default", () => {
    const yaml =
      "spring.profiles.active: ${stage:dev}\n---\nspring.config.activate.on-profile: dev\nstage: prod";
    expect(problemsOf(() => load({ "application.yml": yaml }))[0].code).toBe("inactive-property");
  });
});

describe("files", () => {
  test("every broken file is reported at once", () => {
    const files = {
      "application.yml": "a: [",
      "config/application.properties": "a=\\uZ",
      "application.json": '{"propbind.config.import": "no.yml"}',
    };
    expect(
      problemsOf(() => load(files))
        .map(({ code, origin }) => `${code} ${origin.resource}`)
        .sort(),
    ).toEqual([
      "not-found application.json",
      "syntax application.yml",
      "syntax config/application.properties",
    ]);
  });

  test("a loader adds a format", () => {
    const loader = {
      extensions: ["txt"],
      load: (bytes, resource) => [[{ key: "x", value: `${bytes}`, origin: { resource } }]],
    };
    expect(load({ "config/application-p.txt": "1" }, { loaders: [loader], profiles: ["p"] }).get("x")).toBe(
      "1",
    );
  });

  test("an import may be an absolute path, or a file of variables", () => {
    const other = folder({ "db.env": "DB_USER_NAME=ada" });
    expect(
      load({}, { argv: [`--propbind.config.import=${join(other, "db.env")}`] }).get("db.user-name"),
    ).toBe("ada");
  });

  test("a binary file among secrets is skipped with a warning", () => {
    const onWarning = vi.fn();
    const environment = load(
      { "s/a": "1", "s/store": Buffer.from([0xfe, 0xed, 0xfe, 0xed]) },
      { argv: ["--propbind.config.import=configtree:s/"], onWarning },
    );
    expect([environment.get("a"), environment.get("store"), onWarning.mock.calls[0][0].name]).toEqual([
      "1",
      undefined,
      "store",
    ]);
  });

  test("classpath: is refused, and skipped with a warning if it is optional", () => {
    const onWarning = vi.fn();
    expect(
      problemsOf(() => load({}, { argv: ["--spring.config.import=classpath:a.yml"] }))[0].hint,
    ).toContain("no classpath");
    load({}, { argv: ["--spring.config.import=optional:classpath:a.yml"], onWarning });
    expect(onWarning).toHaveBeenCalledTimes(1);
  });

  test("a working folder that does not exist is a problem", () => {
    expect(problemsOf(() => loadEnvironment({ cwd: join(folder(), "nope") }))[0].code).toBe("not-found");
  });
});

describe("looking values up", () => {
  const files = {
    "application.yml": "url: low\nbase: ${HOST}:${port:80}\nbad: ${nope}",
    "config/application.yml": "url: http://${base}/",
  };
  const environment = () => load(files, { env: { HOST: "h" } });

  test("get and resolve follow placeholders", () => {
    expect([
      environment().get("URL"),
      environment().get("other"),
      environment().resolve("${a:b} ${base}"),
    ]).toEqual(["http://h:80/", undefined, "b h:80"]);
    expect(problemsOf(() => environment().resolve("${nope}"))[0].code).toBe("placeholder");
  });

  test("explain gives the winner, the chain and what is shadowed", () => {
    expect(environment().explain("url")).toMatchObject({
      winner: {
        raw: "http://${base}/",
        value: "http://h:80/",
        origin: { resource: "config/application.yml", line: 1, column: 6 },
        placeholders: [
          { key: "base", depth: 0, origin: { line: 2 } },
          { key: "HOST", depth: 1, raw: "h" },
          { key: "port", depth: 1 },
        ],
      },
      shadowed: [{ value: "low", origin: { resource: "application.yml" } }],
    });
  });

  test("explain shows an unresolved value as such", () => {
    const { winner } = environment().explain("bad");
    expect([winner.raw, winner.value]).toEqual(["${nope}", undefined]);
  });
});

test("a chain of imports ends at the limit", () => {
  const name = (i) => (i === 0 ? "application.yml" : `${i}.yml`);
  const chain = Array.from({ length: LIMITS.importDepth + 2 }, (_, i) => [
    name(i),
    `propbind.config.import: optional:${name(i + 1)}`,
  ]);
  expect(problemsOf(() => load(Object.fromEntries(chain)))).toMatchObject([{ code: "limit" }]);
});
