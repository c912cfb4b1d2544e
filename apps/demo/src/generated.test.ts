import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { checkDeployment } from "./check-deployment.ts";

const cwd = fileURLToPath(new URL("..", import.meta.url));

/** The built command, as CI would call it. */
const propbind = (...args: string[]) =>
  spawnSync(process.execPath, ["node_modules/propbind/dist/bin.js", ...args], {
    cwd,
    env: {},
    encoding: "utf8",
  });

test.each([
  ["json", "generated/configuration-metadata.json"],
  ["json-schema", "generated/application.schema.json"],
  ["markdown", "generated/configuration.md"],
  ["env", ".env.example"],
])("the file generated with --format %s is up to date: %s", (format, out) => {
  const { status, stderr } = propbind(
    "metadata",
    "src/config.ts",
    "--format",
    format,
    "--out",
    out,
    "--check",
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("of the demo's profiles, only the broken one fails the check", () => {
  const { status, stdout } = propbind("check", "src/config.ts", "--all-profiles", "--strict");
  expect(stdout.match(/^\S.*/gm)).toEqual(["ok   default", "FAIL broken: 4 problems", "ok   prod"]);
  expect(status).toBe(1);
});

test("the demo's deployments pass the check, but for the broken one", () => {
  expect(checkDeployment(cwd, "kubernetes.yml")).toContain(
    "ok   default (active profiles: prod): not checked: mail.password",
  );
  expect(checkDeployment(cwd, "compose.yml")).toContain("ok   default\n");
  expect(checkDeployment(cwd, "compose.yml", "compose.broken.yml")).toMatch(/FAIL.*compose\.broken\.yml:5/s);
});
