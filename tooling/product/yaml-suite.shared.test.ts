// The build leaves out the parts of `yaml` that only write YAML. The tarball must read every case as the sources do.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { parseYaml } from "propbind";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { install, ROOT } from "../testing/install.ts";

function outcomeOf(parse, yaml) {
  try {
    return parse(yaml, "case");
  } catch (error) {
    return error.problems ?? error.message;
  }
}

test.for(["node/index.cjs", "index.cjs"])("dist/%s reads the YAML test suite as the sources do", (file) => {
  const cwd = folder();
  install(cwd, ["propbind"]);
  const shipped = createRequire(import.meta.url)(join(cwd, "node_modules/propbind/dist", file));
  const suite = JSON.parse(readFileSync(join(ROOT, "../shared/yaml-test-suite/cases.json"), "utf8"));
  expect(suite.length).toBeGreaterThan(300);
  for (const { id, yaml } of suite)
    expect(outcomeOf(shipped.parseYaml, yaml), id).toEqual(outcomeOf(parseYaml, yaml));
});
