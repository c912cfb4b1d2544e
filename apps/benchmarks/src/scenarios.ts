import { toEnvName } from "propbind";
import { stringify } from "yaml";
import type { Scenario } from "./scenario.ts";

type Section = Record<string, string | number | boolean>;

const table = <T>(count: number, value: (i: number) => T): Record<string, T> =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`s${i}`, value(i)]));

const services = (count: number): Record<string, Section> =>
  table(count, (i) => ({
    hostName: `host-${i}.example.org`,
    port: 1024 + (i % 60_000),
    userName: `user${i}`,
    basePath: `/api/v${i}`,
    region: "eu-west",
    mode: i % 2 ? "active" : "standby",
    maxSize: i * 7,
    ratio: 0.25,
    secure: true,
    enabled: i % 3 === 0,
  }));

function coldStart(): Scenario {
  const base = { app: services(6) };
  const profile = { app: { s0: { secure: false }, s3: { region: "us-east", mode: "standby" } } };
  const variables = { s0: { hostName: "override.example.org" }, s1: { port: 9000 }, s2: { maxSize: 99 } };
  const layers: Record<string, Section>[] = [base.app, profile.app, variables];
  const expected = table(6, (i) => Object.assign({}, ...layers.map((layer) => layer[`s${i}`])));
  const mapping = {
    s0: { hostName: "APP_S0_HOST_NAME" },
    s1: { port: "APP_S1_PORT" },
    s2: { maxSize: "APP_S2_MAX_SIZE" },
  };
  return {
    name: "Cold start",
    mode: "cold",
    rounds: 31,
    programs: {
      propbind: "cold/propbind.mjs",
      "convict + js-yaml": "cold/convict.mjs",
      "dotenv + js-yaml + valibot": "cold/by-hand.mjs",
      "node-config + valibot": "cold/node-config.mjs",
      "c12 + valibot": "cold/c12.mjs",
      "zod-config": "cold/zod-config.mjs",
      "JSON.parse + valibot (the floor)": "cold/floor.mjs",
    },
    files: {
      "application.yml": stringify(base),
      "application-production.yml": stringify(profile),
      "node-config/default.yml": stringify(base),
      "node-config/production.yml": stringify(profile),
      "node-config/custom-environment-variables.yml": stringify({ app: mapping }),
      "c12.yml": stringify({ ...base, $production: profile }),
      "finished.json": JSON.stringify(expected),
    },
    env: {
      NODE_ENV: "production",
      NODE_CONFIG_DIR: "./node-config",
      APP_S0_HOST_NAME: "override.example.org",
      APP_S1_PORT: "9000",
      APP_S2_MAX_SIZE: "99",
    },
    expected,
  };
}

function bundledStart(): Scenario {
  return {
    ...coldStart(),
    name: "Cold start, bundled",
    isBundled: true,
    programs: {
      propbind: "cold/propbind.mjs",
      "propbind, embedded": "cold/embedded.mjs",
      "convict + js-yaml": "cold/convict.mjs",
      "dotenv + js-yaml + valibot": "cold/by-hand.mjs",
      "node-config + valibot": "cold/node-config.mjs",
      "zod-config": "cold/zod-config.mjs",
      "JSON.parse + valibot (the floor)": "cold/floor.mjs",
    },
  };
}

/** Each makes a map with that many values. */
const SHAPES = {
  objects: (count: number) => services(count / 10),
  lists: (count: number) =>
    table(count / 5, (i) => ({
      hostName: `host-${i}.example.org`,
      port: 1024 + i,
      tags: [`a${i}`, `b${i}`, `c${i}`],
    })),
  flat: (count: number) => table(count, (i) => `value-${i}`),
};

function yamlOf(name: string, count: number, shape: keyof typeof SHAPES, mode: Scenario["mode"]): Scenario {
  const expected = SHAPES[shape](count);
  return {
    name,
    mode,
    rounds: 7,
    programs: { propbind: "large/propbind.mjs", "js-yaml + valibot": "large/js-yaml.mjs" },
    files: { "application.yml": stringify({ app: expected }) },
    env: { SHAPE: shape },
    expected,
  };
}

function variablesOf(count: number): Scenario {
  const expected = services(count / 10);
  const variables = Object.entries(expected).flatMap(([name, section]) =>
    Object.entries(section).map(([key, value]) => [toEnvName(`app.${name}.${key}`), String(value)]),
  );
  return {
    name: `${count.toLocaleString("en")} variables, warm`,
    mode: 200_000 / count,
    rounds: 7,
    programs: { propbind: "variables/propbind.mjs" },
    files: { "variables.json": JSON.stringify(Object.fromEntries(variables)) },
    expected,
  };
}

export function scenarios(): Scenario[] {
  const fifty = services(5);
  return [
    coldStart(),
    { ...coldStart(), name: "Cold start, Node 24", node: "24" },
    bundledStart(),
    yamlOf("1,000 values", 1000, "objects", "first"),
    yamlOf("100,000 values", 100_000, "objects", "first"),
    yamlOf("100,000 values in one map", 100_000, "flat", "first"),
    yamlOf("10,000 values with lists, warm", 10_000, "lists", 40),
    yamlOf("100,000 values with lists, warm", 100_000, "lists", 4),
    ...[2000, 20_000].map(variablesOf),
    {
      name: "Warm bind, 50 properties",
      mode: 20_000,
      rounds: 5,
      programs: { propbind: "warm/propbind.mjs", "valibot on the finished object": "warm/valibot.mjs" },
      files: { "application.yml": stringify({ app: fifty }), "finished.json": JSON.stringify(fifty) },
      expected: fifty,
    },
    {
      name: "Four headers of a request",
      mode: 20_000,
      rounds: 5,
      programs: {
        propbind: "warm/headers-propbind.mjs",
        "picked by name + valibot": "warm/headers-valibot.mjs",
      },
      files: {},
      expected: { appid: "shop", timestamp: 1_700_000_000, nonce: "n", signature: "s" },
    },
  ];
}
