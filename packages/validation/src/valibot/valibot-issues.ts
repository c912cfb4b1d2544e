import type { Issue, Validation } from "@propbind/binder";
import type * as v from "valibot";
import { describeIssue } from "./describe-issue.ts";
import type { ValibotSchema } from "./valibot-node.ts";

/** Marks an issue that has no message of the user's. valibot's own would quote the input. */
const NO_MESSAGE = "\0";
const CONFIG = { message: NO_MESSAGE };

/** Validates, and copies out only paths and messages: valibot's issues hold the input and all its parents. */
export function runValibot(schema: Pick<ValibotSchema, "~run">, input: unknown): Validation {
  const { value, issues } = schema["~run"]({ value: input }, CONFIG);
  if (!issues) return { value };
  const positions = new Map<unknown, Map<unknown, number>>();
  const stepOf = (item: v.IssuePathItem): unknown => {
    if (item.type !== "set") return item.key;
    if (!positions.has(item.input))
      positions.set(item.input, new Map([...item.input].map((value, i) => [value, i])));
    return positions.get(item.input)?.get(item.value);
  };

  const copy = (issue: v.BaseIssue<unknown>): Issue => {
    const path = issue.path?.map(stepOf) ?? [];
    if (issue.message !== NO_MESSAGE) return { path, message: issue.message };
    const last = issue.path?.at(-1);
    const isKey = last?.origin === "key";
    if (isKey && last.value === undefined) return { path, message: "must be set", safe: true };
    return { path, message: `${isKey ? "the key " : ""}${describeIssue(issue)}`, safe: true };
  };
  return { issues: issues.map(copy) };
}
