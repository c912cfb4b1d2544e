import { join } from "node:path";
import { defineConfig, loadConfig, secret } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { ROOT } from "../testing/install.ts";

const datasource = defineConfig(
  "spring.datasource",
  v.object({
    username: v.string(),
    password: secret(),
    druid: v.object({ initialSize: v.number(), maxActive: v.number() }),
  }),
  { unknownKeys: "ignore" },
);
const levels = defineConfig("logging.level", v.record(v.string(), v.picklist(["INFO", "DEBUG"])));

test("a Spring project's files bind unchanged, and a variable overrides them", () => {
  const options = { cwd: join(ROOT, "../shared/real-world/macrozheng__mall"), argv: [], env: {} };
  const config = loadConfig(
    { datasource, levels },
    { ...options, profiles: ["prod"], env: { SPRING_DATASOURCE_DRUID_MAX_ACTIVE: "7" } },
  );
  expect(config).toMatchObject({
    datasource: { username: "reader", druid: { initialSize: 5, maxActive: 7 } },
    levels: { root: "INFO", "com.macro.mall": "INFO" },
  });
  expect(config.datasource.password.reveal()).toBe("123456");
  // The project's own application.yml makes dev the active profile.
  expect(loadConfig({ levels }, options).levels["com.macro.mall"]).toBe("DEBUG");
});
