import { PropertyName } from "@propbind/names";
import { lettersOf } from "@propbind/names/internal";
import type { Problem } from "@propbind/problems";

/** Whether a problem is only the lack of a value that is said to arrive at deployment. */
export function isAllowedMissing({ code, name, placeholder }: Problem, allowed: readonly string[]): boolean {
  if (code !== "missing" && placeholder === undefined) return false;
  let start = "";
  const sections = PropertyName.adapt(name).elements.map(({ text }) => (start += lettersOf(text)));
  const spellings = placeholder ? [...sections, lettersOf(placeholder)] : sections;
  return allowed.some((one) => one === "*" || spellings.includes(lettersOf(one)));
}
