import { expect, test } from "vitest";
import { withGet } from "./index.ts";

const plain = {
  db: { hosts: [{ name: "a" }], none: null, site: new URL("https://example.org") },
  api: { get: "/" },
};
const config = withGet(plain);

test("get follows a path, also from a section", () => {
  expect([config.get("db.hosts.0.name"), config.get("db").get("none"), config.api.get]).toEqual([
    "a",
    null,
    "/",
  ]);
  expect(config.get("db.site")).toBe(plain.db.site);
  expect(() => config.get("db.port")).toThrow("db.port is missing");
});

test("a section in a list has get too, and a frozen list stays frozen", () => {
  expect(config.get("db.hosts.0").get("name")).toBe("a");
  expect(Object.isFrozen(withGet({ hosts: Object.freeze(["a"]) }).get("hosts"))).toBe(true);
  expect(Object.isFrozen(config.get("db.hosts"))).toBe(false);
});

test("has is false only for what is not defined", () => {
  expect(["db.none", "db.none.a", "db.port", "toString", "get"].map(config.has)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test("the methods are no values", () => expect(config).toEqual(plain));
