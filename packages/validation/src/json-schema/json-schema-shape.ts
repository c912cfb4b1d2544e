import { Bindable, type Shape } from "@propbind/binder";
import { within } from "@propbind/names/internal";
import { type MapShape, objectShape } from "../build-shape.ts";
import { intersection, keyConverter, lazyShape, unionShape } from "../compose-shapes.ts";
import { type FieldKeywords, optionsOfKeywords } from "../keywords.ts";
import { schemaError } from "../schema-error.ts";

/** The keyword that points into the list of what JSON Schema cannot say. */
export const NATIVE = "x-propbind-native";

type Part = JsonSchema | boolean;

/** The keywords that decide how text is bound. The others are the validator's business. */
export interface JsonSchema extends FieldKeywords {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Part[];
  readonly oneOf?: readonly Part[];
  readonly allOf?: readonly Part[];
  readonly properties?: Readonly<Record<string, Part>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Part;
  readonly patternProperties?: Readonly<Record<string, Part>>;
  readonly propertyNames?: Part;
  readonly items?: Part;
  readonly prefixItems?: readonly Part[];
  readonly default?: unknown;
  readonly [NATIVE]?: number;
}

/** The shape of the values that a JSON Schema describes. `isSorted` says that its unions are not in the user's order. */
export function jsonSchemaShape(root: JsonSchema, natives: readonly Shape[], isSorted: boolean): Shape {
  const references = new Map<string, Shape>();

  function shapeOf(part: Part): Shape {
    if (typeof part === "boolean") return Bindable.any;
    const shape = natives[part[NATIVE] ?? -1] ?? bareShape(part);
    return Bindable.field(shape, { ...optionsOfKeywords(part), default: part.default });
  }

  function bareShape(json: JsonSchema): Shape {
    if (json.$ref) return referenced(json.$ref);
    if (json.allOf)
      return [json.type ? { ...json, allOf: undefined } : true, ...json.allOf]
        .map(shapeOf)
        .reduce(intersection);
    const constants = "const" in json ? [json.const] : json.enum;
    if (constants) {
      const values = constants.filter((value) => value !== null) as string[];
      return { ...Bindable.enumOf(values), nullable: values.length < constants.length };
    }
    const types = Array.isArray(json.type) ? json.type.map((type) => ({ ...json, type })) : undefined;
    const options = json.anyOf ?? json.oneOf ?? types;
    if (options) return choiceShape(options);
    switch (json.type) {
      case "string":
      case "number":
      case "integer":
      case "boolean":
        return Bindable[json.type];
      case "array":
        return {
          kind: "list",
          items: json.prefixItems?.map((item, i) => within(`[${i}]`, () => shapeOf(item))),
          item: json.items === false ? undefined : within("[*]", () => shapeOf(json.items ?? true)),
        };
      case "object":
        return sectionShape(json);
      default:
        return { kind: "any", nullable: json.type === "null" };
    }
  }

  function sectionShape(json: JsonSchema): Shape {
    const { properties, required = [], additionalProperties, patternProperties = {}, propertyNames } = json;
    const further = additionalProperties || Object.values(patternProperties)[0];
    const mapOf = (value: Part): MapShape => ({
      kind: "map",
      value: within("[*]", () => shapeOf(value)),
      refusedKeys: ["__proto__"],
      ...(propertyNames && keyConverter(shapeOf(propertyNames))),
    });
    if (!properties) return mapOf(further ?? true);
    const object = objectShape(properties, (field, key) => {
      const shape = shapeOf(field);
      return { ...shape, required: required.includes(key) && !shape.hasFallback };
    });
    const rest = further ? mapOf(further) : undefined;
    return { ...object, strict: additionalProperties === false && !further, rest };
  }

  function choiceShape(parts: readonly Part[]): Shape {
    const present = parts.filter((part) => typeof part === "boolean" || part.type !== "null");
    const options = present.map(shapeOf);
    // In a sorted union the user cannot put the string last, so it moves behind the boolean, whose `false` it would take.
    const text = options.findIndex((option) => typeOf(option) === "string");
    const last = options.findLastIndex((option) => typeOf(option) === "boolean");
    if (isSorted && text >= 0 && text < last) options.splice(last, 0, ...options.splice(text, 1));
    const nullable = present.length < parts.length || options.some((option) => option.nullable);
    return { ...unionShape(options), nullable };
  }

  function referenced(pointer: string): Shape {
    let shape = references.get(pointer);
    if (shape) return shape;
    const steps = pointer
      .split("/")
      .slice(1)
      .map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~"));
    const target = steps.reduce<unknown>((json, step) => Object(json)[step], root);
    if (!pointer.startsWith("#") || !target)
      throw schemaError(`refers to ${pointer}, which is not in the schema`);
    // Only a reference that is met again while it is being read stays lazy.
    const later = lazyShape(() => shape as Shape);
    references.set(pointer, later);
    shape = shapeOf(target as Part);
    references.set(pointer, shape);
    return shape;
  }

  return { ...referenced("#"), required: !("default" in root) };
}

const typeOf = (shape: Shape): string =>
  shape.kind === "scalar" ? String(shape.converter.type) : shape.kind;
