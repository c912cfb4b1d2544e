import { PropertyName } from "@propbind/names";
import { lettersOf } from "@propbind/names/internal";
import type { Problem } from "@propbind/problems";

/** Whether a problem is only the lack of a value that is said to arrive at deployment. */
export function isAllowedMissing({ code, name, placeholder }: Problem, allowed: readonly string[]): boolean {
  if (code !== "missing" && placeholder === undefined) return false;
  const { elements } = PropertyName.adapt(name);
  const sections = elements.map((_, i) =>
    elements
      .slice(0, i + 1)
      .map(({ text }) => text)
      .join("."),
  );
  const spellings = [...sections, ...(placeholder ? [placeholder] : [])].map(lettersOf);
  return allowed.some((one) => one === "*" || spellings.includes(lettersOf(one)));
}
