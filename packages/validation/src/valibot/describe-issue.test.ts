import * as v from "valibot";
import { expect, test } from "vitest";
import { describeIssue } from "./describe-issue.ts";

test.for([
  ["must have at least 1 character", v.minLength(1), ""],
  ["must have at most 1 item", v.maxLength(1), ["a", "b"]],
  ["must have at least 3 items", v.minSize(3), new Set()],
  ["must have at most 1 entry", v.maxEntries(1), { a: 1, b: 2 }],
  ["must have at least 2 words", v.minWords("en", 2), "one"],
  ["must have at most 1 code point", v.maxCodePoints(1), "ab"],
  ["must have no space at its ends", v.trimmed(), " a"],
  ["must have space at an end", v.nonTrimmed(), "a"],
  ["must be a valid number", v.toNumber(), "hunter2"],
  ["must be a valid boolean", v.parseBoolean(), "hunter2"],
  ["must be greater than 5", v.gtValue(5), 1],
  ["must be at least 2030-01-01T00:00:00.000Z", v.minValue(new Date("2030")), new Date(0)],
  ["must be one of 1, 2", v.values([1, 2]), 3],
  ["must be a multiple of 3", v.multipleOf(3), 1],
  ["must match /^a/", v.regex(/^a/), "hunter2"],
  ['must start with "sk_"', v.startsWith("sk_"), "hunter2"],
  ['must not contain "2"', v.excludes("2"), "hunter2"],
  ["must be a valid hex color", v.hexColor(), "hunter2"],
  ["is not valid", v.check(() => false), "hunter2"],
])("%s", ([message, action, input]) => {
  expect(v.safeParse(v.pipe(v.any(), action), input).issues.map(describeIssue)).toEqual([message]);
});
