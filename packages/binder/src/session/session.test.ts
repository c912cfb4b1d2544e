import { expect, test } from "vitest";
import { Reader } from "./reader.ts";
import { Session, Targets } from "./session.ts";

test("an attempt that throws leaves the session as it was", () => {
  const reader = new Reader([], false, undefined);
  const session = new Session(reader, new Targets(), [], [{}]);
  session.ignoreInvalid = true;
  const before = { ...session };
  const explode = () => {
    session.notes.push({ kind: "rival" });
    throw new Error("from a schema");
  };
  expect(() => session.attempt(explode)).toThrow("from a schema");
  expect({ ...session }).toEqual(before);
});
