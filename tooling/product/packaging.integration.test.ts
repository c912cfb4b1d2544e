import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGES, ROOT, tarballOf } from "../testing/install.ts";

test.for(PACKAGES)("publint and arethetypeswrong pass %s", (name) => {
  for (const [tool, ...flags] of [
    ["publint", "--strict"],
    ["attw", "--no-definitely-typed", "--exclude-entrypoints", "internal"],
  ]) {
    const { status, stdout, stderr } = spawnSync(
      join(ROOT, "tooling/node_modules/.bin", tool),
      [tarballOf(name), ...flags],
      { encoding: "utf8" },
    );
    expect(status, stdout + stderr).toBe(0);
  }
});
