// A validator's message may quote any value that it has seen.
import { secret, url } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { loadError } from "../../../../../tooling/testing/load.ts";

const shown = (x, text, message) =>
  loadError(v.object({ x }), { env: { APP_X: text }, validators: [() => message] }).problems[0].message;

test("a short secret is masked as a word of its own, and not inside another word", () => {
  expect(shown(secret(), "ab", "AB is not about a tab")).toBe("****** is not about a tab");
});

test.for([
  ["after a user", "pg://ada:p1@db", "p1 for ada", "****** for ada"],
  ["before further pairs", "password=p1;mode=x", "p1 is weak", "****** is weak"],
  ["in each of two pairs", "password=p1;user=ada;token=t2", "p1, t2, ada", "******, ******, ada"],
])("a short password %s is masked", ([, text, message, expected]) => {
  expect(shown(v.string(), text, message)).toBe(expected);
});

test.for([
  ["a URL", v.optional(url(), "pg://ada:hunter2@db")],
  ["a Secret", v.optional(secret(), "hunter2")],
  ["a secret section", v.optional(secret(v.object({ a: v.string() })), { a: "hunter2" })],
])("a password in the default of %s is masked", ([, x]) => {
  expect(shown(x, undefined, "got hunter2")).toBe("got ******");
});
