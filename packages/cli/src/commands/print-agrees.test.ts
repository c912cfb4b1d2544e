import fc from "fast-check";
import { ConfigError, defineConfig, field, loadConfig } from "propbind";
import * as v from "valibot";
import { expect } from "vitest";
import { cli, project } from "../../../../tooling/testing/cli.ts";
import { folder } from "../../../../tooling/testing/folder.ts";
import { slowTest } from "../../../../tooling/testing/slow.ts";

const pool = v.partial(v.object({ maxSize: v.number(), name: v.string() }));
const app = defineConfig(
  "app",
  v.partial(
    v.object({
      hostName: v.pipe(v.string(), field({ env: "SMTP_HOST" })),
      host: v.pipe(v.string(), field({ deprecated: { replacement: "hostName" } })),
      port: v.number(),
      hosts: v.array(v.string()),
      pools: v.array(pool),
      byName: v.record(v.string(), pool),
      levels: v.record(v.string(), v.string()),
      either: v.union([v.number(), v.array(v.string()), pool]),
    }),
  ),
);

const KEYS =
  `host-name hostName host port hosts hosts[0] hosts.0 hosts[1] pools[0].max-size pools.0.name pools[1].maxSize
  by-name.main.name byName.Main.max_size levels.com levels.com.acme levels[a.b] either either[0] either.name`.split(
    /\s+/,
  );

const settings = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), fc.constantFrom("1", "2", "3", "4", "")), {
  maxLength: 4,
  selector: ([key]) => key,
});
const variableOf = (key) =>
  key === "hostName" ? "SMTP_HOST" : `APP_${key.replaceAll("]", "").replace(/[-.[]/g, "_").toUpperCase()}`;
const lines = (entries, spell) => entries.map(([key, value]) => `${spell(key)}=${value}\n`).join("");

/** Without the empty sections, which are not values. */
const valuesOf = (config) =>
  JSON.parse(JSON.stringify(config), (key, value) =>
    key && JSON.stringify(value) === "{}" ? undefined : value,
  );

slowTest("what print --schema writes loads to what the application gets", async () => {
  let loads = 0;
  const property = fc.asyncProperty(
    settings,
    settings,
    settings,
    settings,
    async (file, dotenv, variables, flags) => {
      const files = {
        "application.properties": lines(file, (key) => `app.${key}`),
        ".env": lines(dotenv, variableOf),
      };
      const cwd = project(
        { ...files, "config.cjs": 'module.exports = require("definitions");' },
        { definitions: { app } },
      );
      const env = Object.fromEntries(variables.map(([key, value]) => [variableOf(key), value]));
      const argv = flags.map(([key, value]) => `--app.${key}=${value}`);
      const load = (options) =>
        valuesOf(loadConfig({ app }, { env: {}, argv: [], onWarning() {}, ...options }));
      let expected: unknown;
      try {
        expected = load({ cwd, env, argv });
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
        return;
      }
      const { out } = await cli(
        cwd,
        [..."print --schema config.cjs --format json --".split(" "), ...argv],
        env,
      );
      expect(load({ cwd: folder({ "application.json": out }) }), out).toEqual(expected);
      loads++;
    },
  );
  await fc.assert(property, { seed: 10, numRuns: 300 });
  expect(loads).toBeGreaterThan(150);
});
