import { type Converter, enumConverter } from "@propbind/converters";
import { findNodes, type SourceNode, type ValueNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { canRead, isOpen, mentionsLink } from "../select/forms.ts";
import { firstValue, isShared, isTrustedVariable, without } from "../session/nodes.ts";
import { FAILED, Place, UNBOUND } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { envNamesOf, type Field, fieldsOf } from "../shape/parts.ts";
import { concrete, type ObjectShape, type Shape, type UnionShape } from "../shape/shape.ts";
import { passOverText } from "./bind-object.ts";
import { tryOptions } from "./bind-union.ts";
import { bindShape } from "./bind-value.ts";

/** The options of a variant whose discriminator has the value that is set. */
export function optionsByTag(place: Place, shape: UnionShape, base: unknown): readonly Shape[] | symbol {
  const tags = tagsOf(shape.options, shape.discriminator);
  if (!tags) return shape.options;
  const { session, nodes } = place;
  const { field, converter, byTag, untagged, fields } = tags;
  const scalar: Shape = { ...field.shape, kind: "scalar", converter, pinned: true, nullable: false };
  const tagPlace = new Place(place, field.key, field.label, scalar, findNodes(nodes, field.elements));
  const bound = bindShape(tagPlace, scalar, undefined);
  const tag = bound === UNBOUND ? (base as Record<string, unknown> | undefined)?.[field.key] : bound;
  const options = tag === undefined ? untagged : (byTag.get(tag) ?? []);
  const others = nodes.filter(({ source }) => options.length === 0 || source !== tagPlace.winner?.source);
  if (others.length > 0) excuseKeys(session, others, fields, options);
  // As in any other union, a lower source may have a value of another form.
  if (shape.isPlain) session.excused.push(...nodes.slice(1).filter((node) => !canRead(shape, node)));
  if (options.length > 0) return options;
  if (bound === FAILED) return FAILED;

  const isOptional = place.isWithin(({ required }) => required !== true);
  // A variable may be another program's, so it speaks for a variant only where one is needed anyway.
  const isMentioned = nodes.some((node) =>
    isShared(node) ? !isOptional && canRead(shape, node) : node.children.length > 0,
  );
  const hint = `It must be one of ${converter.values?.join(", ")}.`;
  // Blank values, and keys that no option has, do not speak for a plain or preprocessed union that may stay unset.
  const mayStayUnset =
    (shape.isPlain || shape.preprocess) && (isOptional || session.isTrial || place.isWithin(isOpen));
  if (isMentioned && (!mayStayUnset || tryOptions(place, shape, shape.options).length > 0))
    return tagPlace.fail({ code: "missing", message: "", hint });
  // A file's text in place of the keys fails as it does for an object, or else as an unknown key.
  const hasText = nodes.some((node) => !isShared(node) && node.property?.value.trim());
  if (hasText && shape.isOneObject) return shape.options;
  if (hasText && session.unknownKeys === "error") return UNBOUND;
  const node = firstVariable(nodes.filter(isTrustedVariable), fields);
  if (node) session.notes.push({ kind: "untagged", place: tagPlace, node, hint });
  return passOverText(place);
}

/** The first variable that would set one of some fields. */
function firstVariable(nodes: readonly SourceNode[], fields: readonly Field[]): ValueNode | undefined {
  const fitting = fields.flatMap(({ elements, shape }) =>
    findNodes(nodes, elements).filter((node) => canRead(shape, node)),
  );
  return firstValue(
    fitting.flatMap((node) => without(node, ({ value }) => !value.trim() || mentionsLink(value))),
  );
}

/** A source that does not give the tag may be written for another option, so that option's keys are no typos in it. */
function excuseKeys(
  session: Session,
  nodes: readonly SourceNode[],
  fields: readonly Field[],
  chosen: readonly Shape[],
): void {
  const own = chosen.flatMap((option) => fieldsOf(concrete(option) as ObjectShape));
  for (const { label, elements, shape } of fields) {
    const found = findNodes(nodes, elements);
    session.excused.push(...found);
    if (own.some((field) => field.label === label && field.shape === shape)) session.use(found);
    else useFitting(session, found, shape);
  }
}

/** Counts the keys that fit a shape as used, without binding them. */
function useFitting(session: Session, nodes: readonly SourceNode[], outer: Shape): void {
  if (nodes.length === 0) return;
  const shape = concrete(outer);
  session.use(nodes);
  if (shape.kind === "object" && !shape.rest && !outer.preprocess)
    for (const field of fieldsOf(shape)) useFitting(session, findNodes(nodes, field.elements), field.shape);
  else session.useAllBelow(nodes.filter((node) => canRead(outer, node)));
}

/** A default that is written for one option of a variant says nothing about another. With `isOneObject`, the fields that both options have keep it. */
export function defaultFor(
  option: Shape,
  { discriminator, isOneObject }: UnionShape,
  base: unknown,
): unknown {
  const object = concrete(option);
  if (!discriminator || object.kind !== "object") return base;
  const field = object.fields[discriminator];
  const tag = (base as Record<string, unknown> | undefined)?.[discriminator];
  if (tag === undefined || field?.kind !== "scalar" || field.converter.values?.includes(tag) !== false)
    return base;
  const hasPlace = ([key]: [string, unknown]): unknown => object.rest ?? Object.hasOwn(object.fields, key);
  return isOneObject ? Object.fromEntries(Object.entries(base as object).filter(hasPlace)) : undefined;
}

/** How the options of a variant are told apart. */
interface Tags {
  /** The discriminator, as the first option has it, with the variables of all. */
  readonly field: Field;
  /** Reads the tag of any option. */
  readonly converter: Converter;
  readonly byTag: ReadonlyMap<unknown, readonly Shape[]>;
  /** The options that can do without their tag. */
  readonly untagged: readonly Shape[];
  /** The fields of all options. */
  readonly fields: readonly Field[];
}

/** Undefined if the discriminator of some option is no constant. It is worked out once, and not for each item of a list. */
const tagsOf = rememberedFor((options: readonly Shape[], discriminator?: string): Tags | undefined => {
  const byTag = new Map<unknown, Shape[]>();
  const untagged: Shape[] = [];
  const all: Field[] = [];
  const env = new Set<string>();
  let field: Field | undefined;
  for (const option of options) {
    const object = concrete(option);
    const fields = object.kind === "object" ? fieldsOf(object) : [];
    const own = fields.find(({ key }) => key === discriminator);
    if (own?.shape.kind !== "scalar" || !own.shape.converter.values) return undefined;
    field ??= own;
    for (const name of envNamesOf(own.shape)) env.add(name);
    for (const tag of new Set(own.shape.converter.values))
      byTag.set(tag, [...(byTag.get(tag) ?? []), option]);
    if (!own.shape.required) untagged.push(option);
    all.push(...fields);
  }
  const converter = enumConverter([...byTag.keys()] as string[]);
  if (field && env.size > 0) field = { ...field, shape: { ...field.shape, env: [...env] } };
  return field && { field, converter, byTag, untagged, fields: all };
});
