import { expect, test } from "vitest";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { loadEnvironment } from "./index.ts";

test.for([
  ["profiles", "prod"],
  ["profiles", [undefined]],
  ["cwd", new URL("file:///app")],
  ["envPrefix", ["APP"]],
  ["argv", [undefined]],
  ["argv", false],
  ["env", null],
  ["loaders", [undefined]],
  ["overrides", []],
])("a wrong value for %s is refused by the option's name", ([name, value]) => {
  expect(problemsOf(() => loadEnvironment({ env: {}, argv: [], [name]: value }))).toMatchObject([
    { code: "invalid-option", message: expect.stringContaining(name) },
  ]);
});

test.for(["cwd", "envPrefix", "profiles", "loaders"])("%s is not given if it is false or null", (name) => {
  for (const value of [false, null])
    expect(loadEnvironment({ env: { A: "1" }, argv: [], [name]: value }).get("a")).toBe("1");
});
