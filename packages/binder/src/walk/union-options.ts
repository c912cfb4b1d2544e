import { type Converter, enumConverter } from "@propbind/converters";
import { findNodes, type Property, type SourceNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { canRead, isOpen } from "../select/forms.ts";
import { jsonIn } from "../select/json-members.ts";
import { keepsTypes } from "../select/read-text.ts";
import { isIndex, isShared, isWrittenList, isZero } from "../session/nodes.ts";
import { FAILED, Place, UNBOUND } from "../session/place.ts";
import { envNamesOf, type Field, fieldsOf, layersOf, makes } from "../shape/parts.ts";
import { concrete, type ObjectShape, type Shape, type UnionShape } from "../shape/shape.ts";
import { passOverText } from "./bind-object.ts";
import { bindShape } from "./bind-value.ts";

/** The options that can read what the highest source has: text, indexed keys, or named keys, also as JSON. */
export function optionsByForm(place: Place, union: UnionShape): readonly Shape[] {
  const { options } = union;
  for (const node of place.nodes) {
    const fitting = optionsFor(place, node, options);
    if (fitting.length > 0) {
      // Keys that a lower file wrote for another option are shadowed, and no typos.
      const isForOther = (lower: SourceNode): boolean =>
        lower.source !== node.source && !isShared(lower) && !fitting.some((option) => canRead(option, lower));
      const shadowed = place.nodes.filter(isForOther);
      place.session.useAllBelow(shadowed);
      // A map would take the items of a shadowed list for keys.
      const lists = shadowed.filter((one) => isWrittenList(one) && canRead(union, one));
      if (lists.length > 0 && fitting.flatMap(layersOf).some(isOpen))
        place.nodes = place.nodes.filter((one) => !lists.includes(one));
      return fitting;
    }
    // A variable that no option can read is for another field, as `TLS_MODE` is beside a field `tls`.
    if (node.property || !isShared(node)) break;
  }
  return options;
}

function optionsFor(place: Place, node: SourceNode, options: readonly Shape[]): readonly Shape[] {
  const readersOf = (form: SourceNode): Shape[] => options.filter((option) => canRead(option, form));
  const readersAs = (empty: "list" | "map"): Shape[] =>
    readersOf({ ...node, property: { ...(node.property as Property), empty } });
  // Numbers are indices if any source has an item 0 here: `HOSTS_1` alone is then a mistake to report, and no key.
  const isNumbered = !node.property && node.children.every(isIndex);
  const lists =
    isNumbered && place.nodes.some(({ children }) => children.some(isZero)) ? readersAs("list") : [];
  if (lists.length > 0) return lists;
  const fitting = readersOf(node);
  const ofKeys = jsonIn(place.reader, node, "{") ? readersAs("map") : [];
  // A list would split the JSON object at its commas.
  if (ofKeys.length > 0)
    return options.filter(
      (option) =>
        ofKeys.includes(option) ||
        (fitting.includes(option) && (concrete(option).kind !== "list" || option.preprocess)),
    );
  const type = node.property?.type;
  if (!type) return fitting;
  // The option of the written type moves to the front where types are kept. Elsewhere it only passes a boolean:
  // `trustProxy: 1` is the number that the file wrote, though the text `1` is also a boolean.
  const start = keepsTypes(place, node) ? 0 : fitting.findIndex((one) => makes(one, "boolean"));
  if (start < 0) return fitting;
  const byType = (a: Shape, b: Shape): number => Number(makes(b, type)) - Number(makes(a, type));
  return [...fitting.slice(0, start), ...fitting.slice(start).sort(byType)];
}

/** The options of a variant whose discriminator has the value that is set. */
export function optionsByTag(place: Place, shape: UnionShape, base: unknown): readonly Shape[] | symbol {
  const tags = tagsOf(shape.options, shape.discriminator);
  if (!tags) return shape.options;
  const { field, converter, byTag, untagged, fields } = tags;
  const scalar: Shape = { ...field.shape, kind: "scalar", converter, pinned: true, nullable: false };
  const tagPlace = new Place(place, field.key, field.label, scalar, findNodes(place.nodes, field.elements));
  const bound = bindShape(tagPlace, scalar, undefined);
  const tag = bound === UNBOUND ? (base as Record<string, unknown> | undefined)?.[field.key] : bound;
  const options = tag === undefined ? untagged : (byTag.get(tag) ?? []);
  // Keys that no option has do not speak for a plain union. They are unknown ones.
  const isUntold = shape.isPlain && tag === undefined && options.length === 0;
  if (isUntold && fields.every(({ elements }) => findNodes(place.nodes, elements).length === 0))
    return leaveUnset(place);
  const others = place.nodes.filter(
    ({ source }) => options.length === 0 || source !== tagPlace.winner?.source,
  );
  if (others.length > 0) excuseKeys(place, others, fields, options);
  if (options.length > 0) return options;
  if (bound === FAILED) return FAILED;
  const isOptional = place.isWithin(({ required }) => required !== true);
  // A variable may be another program's, so it speaks for a variant only where one is needed anyway.
  const isMentioned = place.nodes.some((node) =>
    isShared(node) ? !isOptional && canRead(shape, node) : node.children.length > 0,
  );
  const hint = `It must be one of ${converter.values?.join(", ")}.`;
  return isMentioned ? tagPlace.fail({ code: "missing", message: "", hint }) : leaveUnset(place);
}

/** A source that does not give the tag may be written for another option, so that option's keys are no typos in it. */
function excuseKeys(
  place: Place,
  nodes: readonly SourceNode[],
  fields: readonly Field[],
  chosen: readonly Shape[],
): void {
  const { session } = place;
  const own = chosen.flatMap((option) => fieldsOf(concrete(option) as ObjectShape));
  // A typo below a chosen option's field only warns, even with `unknownKeys: "error"`: a load that passed must not start to fail.
  const policy = session.unknownKeys === "ignore" ? "ignore" : "warn";
  for (const { key, label, elements, shape } of fields) {
    const found = findNodes(nodes, elements);
    if (own.some((field) => field.label === label && field.shape === shape)) {
      session.use(found);
      session.scopes.push({ place: new Place(place, key, label, shape, found), policy });
    } else session.useAllBelow(found);
  }
}

/** Text in place of a variant's keys, as in `STORE=s3`, gets a warning. With `unknownKeys: "error"`, a file's text fails as an unknown key. */
const leaveUnset = (place: Place): symbol =>
  passOverText(
    place.session.unknownKeys === "error" ? place.copy(place.shape, place.nodes.filter(isShared)) : place,
  );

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
