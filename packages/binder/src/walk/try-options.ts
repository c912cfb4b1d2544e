import type { SourceNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { Claims, type Place, UNBOUND } from "../session/place.ts";
import type { Attempt, Session } from "../session/session.ts";
import { fieldsOf } from "../shape/fields.ts";
import { concrete, passes, type Shape, type UnionShape } from "../shape/shape.ts";
import { bindShape } from "./bind-value.ts";

/** How binding went for one option of a union. */
export interface Trial extends Attempt {
  readonly option: Shape;
  readonly isValid: boolean;
}

const memoryOf = rememberedFor((_: Session) =>
  rememberedFor((_: readonly Shape[]) => new Map<SourceNode, Trial[]>()),
);

/** Tries the options that some source sets, up to the first that is valid. */
export function tryOptions(
  place: Place,
  union: UnionShape,
  options: readonly Shape[],
  baseFor: (option: Shape) => unknown,
): readonly Trial[] {
  const run = (): Trial[] => {
    const trials: Trial[] = [];
    for (const option of options) {
      const scratch = place.copy({ ...option, literal: place.isLiteral }, place.nodes);
      scratch.claims = place.claims && new Claims(place.claims);
      const attempt = place.session.attempt(() => bindShape(scratch, option, baseFor(option)));
      if (attempt.value === UNBOUND) continue;
      const isValid = attempt.findings.length === 0 && accepts(place, option, attempt.value);
      trials.push({ option, isValid, ...attempt });
      if (isValid) break;
    }
    return trials;
  };
  // In a recursive union, each option of each level above comes here again with the same nodes.
  const [first] = place.nodes;
  if (!first?.children.length || options.some(baseFor)) return run();
  const byNode = memoryOf(place.session)(union.options);
  const trials = byNode.get(first) ?? run();
  byNode.set(first, trials);
  return trials;
}

/** How an option is checked alone. The validator calls the user's transform later, so a good load need not call it here too. */
export const checkOf = ({ session }: Place, { check, checkInput }: Shape): Shape["check"] =>
  checkInput && session.takeShortcut() ? checkInput : check;

function accepts(place: Place, option: Shape, value: unknown): boolean {
  if (option.check) return passes(checkOf(place, option), value);
  const shape = concrete(option);
  if (shape.kind !== "object" || value === null) return true;
  return fieldsOf(shape).every(
    ({ key, shape: field }) => !field.required || Object.hasOwn(value as object, key),
  );
}
