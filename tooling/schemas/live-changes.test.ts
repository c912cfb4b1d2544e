import { defineConfig, loadEnvironment } from "propbind";
import { expect, test } from "vitest";
import { z } from "zod";
import { changesIn, takeSnapshot } from "../../packages/live/src/changes/config-change.ts";

test("a change to a blank, which leaves a preprocess to its default, shows the blank", () => {
  const app = defineConfig("app", z.object({ port: z.preprocess((text) => text, z.number()).default(80) }));
  const [before, after] = ["1", ""].map((APP_PORT) =>
    takeSnapshot({ app }, {}, loadEnvironment({ env: { APP_PORT }, argv: [], files: {} })),
  );
  expect(after.config).toEqual({ app: { port: 80 } });
  expect(changesIn("app", before, after)).toMatchObject([{ name: "app.port", before: "1", after: "" }]);
});
