import { Bindable } from "@propbind/binder";
import { expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import { loadEnvironment } from "../index.ts";

function passwordOf(files: Record<string, string>, written = "dev", env = {}): string {
  const yaml = `propbind.config.import: configtree:s/\ndb.password: ${written}`;
  const { binder } = loadEnvironment({ cwd: folder({ "application.yml": yaml, ...files }), env, argv: [] });
  return binder.bind("db.password", Bindable.field(Bindable.string, { sensitive: true })).get();
}

test.each(["hunter2", "/Xk9/abc", "s", "-----BEGIN KEY-----\nAAAA\n-----END KEY-----\n"])(
  "a mounted db_password_file that holds %j is the secret itself",
  (text) => {
    expect(passwordOf({ "s/db_password_file": text }, "${db_password_file}")).toBe(text);
    expect(passwordOf({ "s/DB_PASSWORD_FILE": text })).toBe(text);
  },
);

test("a mounted DB_PASSWORD_FILE that holds the path of a file names that file", () => {
  expect(passwordOf({ "s/DB_PASSWORD_FILE": "pw\n", pw: "hunter2\n" })).toBe("hunter2");
});

test("the variable DB_PASSWORD_FILE is always a path", () => {
  expect(() => passwordOf({ "s/other": "pw" }, "dev", { DB_PASSWORD_FILE: "pw" })).toThrow("cannot be used");
});

test("a file where the path needs a folder counts as missing", () => {
  const yaml = "propbind.config.import: optional:configtree:s/inner/\na: 1";
  const cwd = folder({ "application.yml": yaml, s: "a file" });
  expect(loadEnvironment({ cwd, env: {}, argv: [] }).get("a")).toBe("1");
});

test("a tree's location must end with a slash", () => {
  const cwd = folder({ "application.yml": "propbind.config.import: configtree:s", "s/a": "1" });
  expect(() => loadEnvironment({ cwd, env: {}, argv: [] })).toThrow("must end with /");
});
