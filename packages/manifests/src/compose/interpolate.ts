import { LIMITS, type Origin } from "@propbind/problems";
import type { Tree } from "@propbind/yaml-loader/internal";
import type { Container } from "../input/container.ts";
import { at, refusedAt, textAt, tooLong } from "../input/documents.ts";

/** What a text is interpolated with. What is wrong with it goes to the container. */
export interface Scope {
  readonly lookUp: (name: string) => string | undefined;
  readonly container: Container;
}

/** A text with `$NAME` and `${NAME}` filled in, with the operators `-`, `+` and `?`. `$$` is a dollar. */
export function interpolate(text: string, origin: Origin, scope: Scope, depth = 0): string {
  const start = /\$(?:\$|([A-Za-z_]\w*)|\{(?:([A-Za-z_]\w*)(:?[-+?]|(?=\})))?)/g;
  let [result, done] = ["", 0];
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [whole, bare, braced, operator = ""] = match;
    result += text.slice(done, match.index);
    done = start.lastIndex;
    if (whole === "$$") result += "$";
    else if (bare) result += valueFor(bare, origin, scope);
    else {
      const end = closingBrace(text, done);
      if (!braced || end < 0 || depth > LIMITS.placeholderDepth)
        throw refusedAt(origin, "cannot be read: a ${...} is not valid", "Write $$ for a dollar.");
      const word = text.slice(done, end);
      result += valueFor(braced, origin, scope, operator, () => interpolate(word, origin, scope, depth + 1));
      done = start.lastIndex = end + 1;
    }
    if (result.length > LIMITS.expandedValue) throw tooLong(origin);
  }
  return result + text.slice(done);
}

function closingBrace(text: string, from: number): number {
  for (let [i, depth] = [from, 0]; i < text.length; i++) {
    if (text[i] === "{") depth++;
    else if (text[i] === "}" && depth-- === 0) return i;
  }
  return -1;
}

function valueFor(name: string, origin: Origin, scope: Scope, operator = "", argument = () => ""): string {
  const { lookUp, container } = scope;
  const value = lookUp(name);
  const isSet = value !== undefined && (value !== "" || !operator.startsWith(":"));
  if (operator.endsWith("+")) return isSet ? argument() : "";
  if (operator.endsWith("-")) return isSet ? value : argument();
  const state = value === undefined ? "not set in the shell or in .env" : "empty";
  const message = `is ${state}, so it interpolates to nothing`;
  if (operator && !isSet) container.addProblem(`is required here, and is ${state}`, origin, name);
  else if (!operator && !value)
    container.warnings.push({ code: "empty-interpolation", name, message, origin });
  return value ?? "";
}

/** Makes a function that gives the interpolated text at some keys below a node. */
export const textReader =
  (scope: Scope) =>
  (tree: Tree | undefined, ...keys: string[]): string | undefined => {
    const node = at(tree, ...keys);
    return node && interpolate(textAt(node) ?? "", node.origin, scope);
  };
