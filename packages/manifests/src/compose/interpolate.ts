import { LIMITS, type Origin, renderOrigin } from "@propbind/problems";
import { type Container, ManifestError, manifestProblem } from "../input/container.ts";
import { tooLong } from "../input/documents.ts";

/** What a text is interpolated with. What is wrong with it goes to the container. */
export interface Scope {
  readonly lookUp: (name: string) => string | undefined;
  readonly container: Pick<Container, "problems" | "warnings">;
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
    else if (bare) result += valueFor(bare, "", () => "", origin, scope);
    else {
      const end = closingBrace(text, done);
      if (!braced || end < 0 || depth > LIMITS.placeholderDepth)
        throw new ManifestError(
          `${renderOrigin(origin)} cannot be read: a \${...} is not valid`,
          "Write $$ for a dollar.",
        );
      const argument = text.slice(done, end);
      result += valueFor(
        braced,
        operator,
        () => interpolate(argument, origin, scope, depth + 1),
        origin,
        scope,
      );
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

function valueFor(
  name: string,
  operator: string,
  argument: () => string,
  origin: Origin,
  scope: Scope,
): string {
  const value = scope.lookUp(name);
  const isSet = value !== undefined && (value !== "" || !operator.startsWith(":"));
  if (operator.endsWith("+")) return isSet ? argument() : "";
  if (operator.endsWith("-")) return isSet ? value : argument();
  const state = value === undefined ? "not set in the shell or in .env" : "empty";
  if (operator && !isSet)
    scope.container.problems.push(manifestProblem(name, `is required here, and is ${state}`, origin));
  else if (!operator && !value)
    scope.container.warnings.push({
      code: "empty-interpolation",
      name,
      message: `is ${state}, so it interpolates to nothing`,
      origin,
    });
  return value ?? "";
}
