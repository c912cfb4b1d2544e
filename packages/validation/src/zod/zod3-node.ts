import type { FieldOptions } from "@propbind/binder";
import type { StandardSchema } from "../standard-schema.ts";
import { FIELD } from "../zod-schemas/marks.ts";
import { type Callback, enumValues, testedClass, type ZodNode } from "./zod-node.ts";

/** The members that Zod 3's definitions have, each only for some values of `typeName`. */
export interface Zod3Schema extends StandardSchema {
  readonly _def: {
    readonly typeName: string;
    readonly description?: string;
    readonly coerce?: boolean;
    readonly errorMap?: unknown;
    readonly checks?: readonly { readonly kind: string }[];
    readonly value: unknown;
    readonly values: readonly string[] & Readonly<Record<string, unknown>>;
    readonly shape: () => Readonly<Record<string, Zod3Schema>>;
    readonly unknownKeys: string;
    readonly discriminator?: string;
    readonly getter: () => Zod3Schema;
    readonly defaultValue: () => unknown;
    readonly catchValue: () => unknown;
    readonly effect: { readonly type: string; readonly transform?: Callback; readonly refinement?: Callback };
    readonly [FIELD]?: FieldOptions;
  } & Readonly<Record<"options" | "items", readonly Zod3Schema[]>> &
    Readonly<Record<PartName, Zod3Schema>>;
  safeParse(input: unknown): { readonly success: boolean };
}

type PartName = "catchall" | "rest" | "schema" | (typeof PART_NAMES)[number];
const PART_NAMES = ["innerType", "type", "keyType", "valueType", "left", "right", "in", "out"] as const;

/** Reads one schema of Zod 3, and names its type as Zod 4 does. */
export function zod3Node(schema: Zod3Schema): Omit<ZodNode, "check"> {
  const def = schema._def;
  return {
    type: def.typeName.slice("Zod".length).toLowerCase(),
    parts: PART_NAMES.flatMap((name) => def[name] ?? []),
    coerces: def.coerce,
    hasOwnMessage: def.errorMap !== undefined,
    metadata: { description: def.description },
    options: def[FIELD],
    ...particulars(schema),
  };
}

function particulars(schema: Zod3Schema): Partial<ZodNode> {
  const def = schema._def;
  switch (def.typeName) {
    case "ZodNumber":
      return def.checks?.some(({ kind }) => kind === "int") ? { type: "integer" } : {};
    case "ZodLiteral":
      return { values: [def.value] };
    case "ZodEnum":
      return { values: def.values };
    case "ZodNativeEnum":
      return { type: "enum", values: enumValues(def.values), members: def.values };
    case "ZodObject": {
      const hasCatchall = def.catchall._def.typeName !== "ZodNever";
      const policy = ({ strict: "never", passthrough: "any" } as const)[def.unknownKeys];
      return { fields: def.shape(), rest: hasCatchall ? def.catchall : policy };
    }
    case "ZodTuple":
      return { parts: def.items, rest: def.rest ?? undefined };
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return { type: "union", parts: def.options, discriminator: def.discriminator };
    case "ZodLazy":
      return { parts: [def.getter()] };
    case "ZodOptional":
      return { hidesDefault: true };
    case "ZodDefault":
      return { type: "prefault", preset: def.defaultValue };
    case "ZodCatch":
      return { preset: def.catchValue };
    case "ZodPipeline":
      return { type: "pipe" };
    case "ZodEffects":
      return effectParticulars(schema);
    default:
      return {};
  }
}

function effectParticulars(schema: Zod3Schema): Partial<ZodNode> {
  const { effect, schema: inner } = schema._def;
  if (effect.transform) return { type: effect.type, parts: [inner], transform: effect.transform };
  const refinements = [effect.refinement];
  // Zod 3 makes `custom` and `instanceof` as a refinement of `any`.
  if (inner._def.typeName !== "ZodAny") return { type: "refined", parts: [inner], refinements };
  const type = testedClass((value) => schema.safeParse(value).success);
  const options = { ...inner._def[FIELD], ...schema._def[FIELD] };
  return { type: "custom", class: type, refinements, options };
}
