import type { SourceNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { isShared } from "../session/nodes.ts";
import { Claims, FAILED, type Place, UNBOUND } from "../session/place.ts";
import type { Attempt, Session } from "../session/session.ts";
import { fieldsOf, makes } from "../shape/parts.ts";
import { concrete, passes, type Shape, type UnionShape } from "../shape/shape.ts";
import { bindAs, bindShape, validate } from "./bind-value.ts";
import { optionsByForm } from "./union-options.ts";
import { defaultFor, optionsByTag } from "./variant-options.ts";

/** Binds the first option that the value is valid for, or else the nearest, whose problems are then reported. */
export function bindUnion(place: Place, shape: UnionShape, base: unknown): unknown {
  const { session } = place;
  const options = shape.discriminator ? optionsByTag(place, shape, base) : optionsByForm(place, shape);
  if (typeof options === "symbol") return options;
  const baseFor = (option: Shape): unknown => defaultFor(option, shape, base);
  const bind = (option: Shape): unknown => bindAs(place, option, baseFor(option));
  // The validator would try every option again, and report the issues of them all.
  const bindAlone = (option: Shape): unknown => {
    const before = session.findings.length;
    const value = bind(option);
    const check = (!shape.discriminator || shape.isPlain) && checkOf(place, option);
    if (!check || value === UNBOUND || session.findings.length > before) return value;
    return validate(place, value, check) === FAILED ? FAILED : value;
  };
  if (options.length === 1) return bindAlone(options[0] as Shape);

  const trials = tryOptions(place, shape, options, baseFor);
  const converted = trials
    .filter(({ value }) => value !== FAILED)
    .sort((a, b) => Number(hasWrongTag(a)) - Number(hasWrongTag(b)) || b.used.length - a.used.length);
  const best = trials.find(({ isValid }) => isValid) ?? converted[0];
  // Binding again inside a trial would double the work at each level of a recursive union.
  if (best && session.isTrial) {
    for (const property of best.used) session.used.push(property);
    if (!best.isValid)
      session.findings.push(best.findings[0] ?? { code: "validation", place, message: "is not valid" });
    return best.value;
  }
  if (best?.isValid) {
    const value = bind(best.option);
    // The items that a lower file has for a list are shadowed by the text of another option, and no typos.
    const { winner, nodes, reader } = place;
    if (winner) session.useAllBelow(nodes.filter((node) => !isShared(node) && reader.outranks(winner, node)));
    if (makes(place.shape, "string") || makes(place.shape, "boolean"))
      session.notes.push({ kind: "options", place, options });
    return value;
  }
  if (best) return bindAlone(best.option);
  if (!trials[0]) return bind(options[0] as Shape);

  const before = session.findings.length;
  const value = bind(trials[0].option);
  const finding = session.findings[before];
  if (finding?.code === "conversion")
    session.findings[before] = { ...finding, message: eitherMessage(trials) };
  return value;
}

/** Whether an option has failed at a field that is one constant, and so is meant for another kind of value. */
const hasWrongTag = ({ findings }: Trial): boolean =>
  findings.some(
    ({ code, place: { shape } }) =>
      code === "conversion" && shape.kind === "scalar" && shape.converter.values?.length === 1,
  );

function eitherMessage(trials: readonly Trial[]): string {
  const messages = new Set(trials.map(({ findings }) => findings[0]?.discreet ?? findings[0]?.message ?? ""));
  return [...messages]
    .map((message, i) => (i > 0 ? message.replace(/^must be /, "") : message))
    .join(", or ");
}

/** How binding went for one option of a union. */
interface Trial extends Attempt {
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
  baseFor: (option: Shape) => unknown = () => undefined,
): readonly Trial[] {
  const run = (): Trial[] => {
    const trials: Trial[] = [];
    for (const option of options) {
      const env = place.shape.env ?? option.env;
      const scratch = place.copy({ ...option, env, literal: place.isLiteral }, place.nodes);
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
const checkOf = ({ session }: Place, { check, checkInput }: Shape): Shape["check"] =>
  checkInput && session.takeShortcut() ? checkInput : check;

function accepts(place: Place, option: Shape, value: unknown): boolean {
  if (option.check) return passes(checkOf(place, option), value);
  const shape = concrete(option);
  if (shape.kind !== "object" || value === null) return true;
  return fieldsOf(shape).every(
    ({ key, shape: field }) => !field.required || Object.hasOwn(value as object, key),
  );
}
