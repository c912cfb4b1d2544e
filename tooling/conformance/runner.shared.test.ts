import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, ROOT } from "../testing/install.ts";

test("the corpus's own runner passes the tarball, real-world files included, but for the five cases in the README", () => {
  const cwd = folder();
  install(cwd, ["propbind"]);
  const { stdout } = spawnSync(process.execPath, [join(ROOT, "../shared/conformance/run.mjs")], {
    cwd,
    encoding: "utf8",
  });
  const contradictory = [8, 28, 78, 108]
    .map((n) => `generated-ignore-invalid-${n}`)
    .concat("generated-invalid-74");
  const failed = stdout.match(/(?<=^ {2})\S+/gm) ?? [];
  expect(failed.filter((id) => !contradictory.includes(id))).toEqual([]);
  expect(stdout).toMatch(/^real-world: (\d+) of \1$/m);
  expect(stdout).toMatch(/^\d+ passed/m);
});
