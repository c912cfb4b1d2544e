import { Bindable } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { CONTROL_KEYS } from "@propbind/sources";
import { applyAdditional } from "../model/additional.ts";
import { definitionsOf } from "../model/declaration.ts";
import type { GenerateOptions } from "../model/metadata.ts";
import { flatten, type Outline, outlineOf, typeName } from "../model/outline.ts";
import { firstElementPattern, keyPattern } from "./text-pattern.ts";
import { isGreedy, type JsonSchema, valueSchema } from "./value-schema.ts";

const MERGE_KEY = "^<<$";

/**
 * A JSON Schema (draft 7) for `application.yml`, its profiles' files and their JSON forms. It checks
 * types, and requires nothing, since any file may hold only a part.
 * @example JSON.stringify(generateJsonSchema({ mail, server }))
 */
export function generateJsonSchema(
  definitions: object,
  options: GenerateOptions = {},
): Record<string, unknown> {
  const root = outlineOf([...definitionsOf(definitions), controlKeys()]);
  applyAdditional(root, options.additional);
  const [, ...outlines] = flatten(root);
  // A name may hold characters that a reference cannot.
  const ids = new Map<Outline, string>();
  const taken = new Set<string>();
  for (const outline of outlines) {
    let id = outline.name
      .replaceAll("[*]", ".item")
      .replaceAll("*", "entry")
      .replace(/[^\w.-]/g, "_");
    while (taken.has(id)) id += "_";
    taken.add(id);
    ids.set(outline, id);
  }
  const refer = (outline: Outline): JsonSchema => ({
    $ref: outline === root ? "#" : `#/definitions/${ids.get(outline)}`,
  });
  const schemaOf = (outline: Outline): JsonSchema => ({
    ...annotationsOf(outline),
    ...valueSchema(outline),
    ...keysSchema(outline.repeats ?? outline, refer),
  });
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    type: ["object", "null"],
    ...keysSchema(root, refer),
    definitions: Object.fromEntries(outlines.map((outline) => [ids.get(outline), schemaOf(outline)])),
  };
}

function annotationsOf(outline: Outline): JsonSchema {
  const { name, description, defaultValue, deprecation, shapes } = outline;
  const { reason, replacement } = deprecation ?? {};
  const notice = [
    reason ? `Deprecated: ${reason.replace(/(?<![.!?])$/, ".")}` : "Deprecated.",
    replacement && `Use ${replacement} instead.`,
  ];
  const isSection = shapes.every(({ kind }) => kind === "object");
  return {
    title: isSection ? name : `${name} (${typeName(outline)})`,
    ...(description && { description }),
    ...(defaultValue !== undefined && { default: defaultValue }),
    ...(deprecation && { deprecationMessage: notice.filter(Boolean).join(" ") }),
  };
}

/** The keywords for what lies below a name, whether it is nested or written as one dotted key. */
function keysSchema(outline: Outline, refer: (outline: Outline) => JsonSchema): JsonSchema {
  const { name, fields, item, entry, shapes, isClosed } = outline;
  const patterns = patternsBelow(outline, "")
    .filter(([pattern, below]) => pattern !== below.label)
    .map(([pattern, below]) => [`^${pattern}$`, refer(below)]);
  const constants = shapes.flatMap((shape) => (shape.kind === "map" && shape.key?.values) || []);
  const named = [
    ...(entry ? constants.map((key) => [String(key), refer(entry)]) : []),
    ...fields.map((field) => [field.label, refer(field)]),
  ];
  const greedy = [outline, fields.length === 0 && entry].find((one) => one && isGreedy(one));
  // YAML's merge key takes a mapping of the same kind, or a list of those.
  if (fields.length > 0 || entry || greedy)
    patterns.push([MERGE_KEY, { items: refer(outline), if: { type: "array" }, else: refer(outline) }]);
  const isOpen = !isClosed || item || shapes.some(({ kind }) => kind === "any") || entry;
  const labels = [...fields.map(({ label }) => label), ...(name === "" ? ["spring"] : [])];
  return {
    ...(item && { items: refer(item) }),
    ...(named.length > 0 && { properties: Object.fromEntries(named) }),
    ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
    // The patterns cover a greedy map's entries, but editors look here for the values to offer.
    ...(greedy && { additionalProperties: refer(greedy) }),
    ...(!isOpen && {
      propertyNames: {
        pattern: `${firstElementPattern(labels)}|${MERGE_KEY}`,
        patternErrorMessage: "Is not a known property.",
      },
    }),
  };
}

function patternsBelow({ fields, item, entry }: Outline, start: string): [pattern: string, below: Outline][] {
  const isFirst = start === "";
  // A key that names a field must not also match as an entry of the map.
  const taken = fields.map(({ label }) => keyPattern(label, isFirst, false)).join("|");
  return [...fields, item, entry].flatMap((below) => {
    if (!below) return [];
    const guard = below === entry && taken ? `(?!(?:${taken})(?:$|[.[]))` : "";
    const pattern =
      (isFirst && below === entry ? "(?!<<$)" : start) +
      guard +
      keyPattern(below.label, isFirst, isGreedy(below));
    return [[pattern, below], ...patternsBelow(below, pattern)];
  });
}

/** A definition of the control keys that may stand in a file, so that an editor completes them too. */
function controlKeys(): ConfigDefinition {
  const { field, listOf, mapOf, object, string } = Bindable;
  const types: Record<"text" | "list" | "lists", Bindable> = {
    text: string,
    list: listOf(string),
    lists: mapOf(listOf(string)),
  };
  const fields = CONTROL_KEYS.flatMap(({ name, inFiles }) =>
    inFiles ? [[name, field(types[inFiles.type], { description: inFiles.description })]] : [],
  );
  const target = object(Object.fromEntries(fields));
  return { prefix: "propbind", target, unknownKeys: "ignore", ignoreInvalidFields: false };
}
