import { Bindable } from "@propbind/binder";
import { canonicalKey } from "@propbind/names";
import { LIMITS } from "@propbind/problems";
import type { PropertySource } from "@propbind/sources";
import { bindControl } from "../control/bind-control.ts";
import { CLOUD_PLATFORM } from "../control/cloud-platform.ts";
import { readControl, TEXT_LIST } from "../control/control-keys.ts";
import type { Document } from "./config-files.ts";

/** Notes on a document the profiles and the cloud platform that it depends on. */
export function readConditions(document: Document, scope: () => readonly PropertySource[]): void {
  const own = document.source ? [document.source] : [];
  const all = readControl(own, "config.activate", Bindable.any);
  // If a mistyped condition were ignored, a document for one profile would apply to all.
  for (const key of all?.value ? keysOf(all.value) : []) {
    if (!["onprofile", "oncloudplatform"].includes(canonicalKey(key)))
      throw all?.refuse("invalid-property", key, "is no condition", "Write on-profile or on-cloud-platform.");
  }
  document.onPlatform = readControl(own, "config.activate.on-cloud-platform", CLOUD_PLATFORM, scope);
  const onProfile =
    readControl(own, "config.activate.on-profile", TEXT_LIST, scope) ??
    (document.source && bindControl(document.source, "spring.profiles", TEXT_LIST, scope));
  if (!onProfile?.value.length) return;
  document.onProfile = onProfile;
  const malformed = onProfile.value.find((expression) => matchesProfiles(expression, []) === undefined);
  if (malformed === undefined) return;
  const hint = "Join names with & or |, negate with !, and put parentheses where & meets |.";
  throw onProfile.refuse("invalid-profile-expression", malformed, "is not a profile expression", hint);
}

const keysOf = (value: NonNullable<unknown>): string[] =>
  typeof value === "object" ? Object.keys(value) : [`${value}`];

/**
 * Whether the profiles satisfy an expression such as `prod & (eu | !us)`, or undefined if it is
 * malformed. As in Spring, `&` and `|` do not mix without parentheses.
 */
export function matchesProfiles(expression: string, profiles: readonly string[]): boolean | undefined {
  const tokens = expression
    .split(/([()&|!])/)
    .map((token) => token.trim())
    .filter(Boolean);
  let at = 0;
  let isMalformed = false;

  function operand(depth: number): boolean {
    const token = tokens[at++] ?? ")";
    isMalformed ||= "&|)".includes(token) || depth > LIMITS.nesting;
    if (isMalformed) return false;
    if (token === "!") return !operand(depth + 1);
    if (token !== "(") return profiles.includes(token);
    const inner = chain(depth + 1);
    if (tokens[at++] !== ")") isMalformed = true;
    return inner;
  }

  function chain(depth: number): boolean {
    const results = [operand(depth)];
    const operator = tokens[at] === "&" ? "&" : "|";
    while (tokens[at] === operator) {
      at++;
      results.push(operand(depth));
    }
    return operator === "&" ? results.every(Boolean) : results.some(Boolean);
  }

  const result = chain(0);
  return isMalformed || at < tokens.length ? undefined : result;
}
