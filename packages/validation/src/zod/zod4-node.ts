import type { FieldOptions } from "@propbind/binder";
import type { Class } from "@propbind/converters";
import type { StandardSchema } from "../standard-schema.ts";
import { FIELD } from "../zod-schemas/marks.ts";
import { type Callback, enumValues, testedClass, type ZodMetadata, type ZodNode } from "./zod-node.ts";

interface Check {
  readonly format?: string;
  readonly fn?: (value: unknown) => unknown;
  /** The function of an `overwrite`. */
  readonly tx?: Callback;
}

/** The members that the definitions of Zod 4 and Zod Mini have, each only for some values of `type`. */
export interface Zod4Schema extends StandardSchema {
  readonly _zod: {
    readonly bag: { readonly Class?: Class };
    /** The schema that this one is a copy of, as after `describe`. */
    readonly parent?: Zod4Schema;
    readonly def: Check & {
      readonly type: string;
      readonly coerce?: boolean;
      readonly error?: unknown;
      readonly mode?: string;
      readonly checks?: readonly { readonly _zod: { readonly def: Check; readonly check?: Callback } }[];
      readonly values?: readonly unknown[];
      readonly entries: Readonly<Record<string, unknown>>;
      readonly shape: Readonly<Record<string, Zod4Schema>>;
      readonly discriminator?: string;
      readonly getter: () => Zod4Schema;
      readonly defaultValue?: unknown;
      readonly catchValue?: () => unknown;
      readonly transform?: Callback;
      readonly [FIELD]?: FieldOptions;
    } & Readonly<Record<"options" | "items", readonly Zod4Schema[]>> &
      Readonly<Partial<Record<PartName, Zod4Schema>>>;
  };
  meta?(): ZodMetadata | undefined;
}

type PartName = "catchall" | "rest" | (typeof PART_NAMES)[number];
const PART_NAMES = ["innerType", "element", "keyType", "valueType", "left", "right", "in", "out"] as const;

/** Mini's schemas have no `meta` method. From Zod 4.1.13 on, their registry is a global. */
const globals = globalThis as { __zod_globalRegistry?: WeakMap<Zod4Schema, ZodMetadata> };

/** Reads one schema of Zod 4 or Zod Mini. */
export function zod4Node(schema: Zod4Schema): Omit<ZodNode, "check"> {
  const { def } = schema._zod;
  const checks = def.checks?.map(({ _zod }) => _zod) ?? [];
  const format = def.format ?? checks.findLast((check) => check.def.format)?.def.format;
  return {
    type: def.type === "number" && format?.includes("int") ? "integer" : def.type,
    parts: PART_NAMES.flatMap((name) => def[name] ?? []),
    values: def.values,
    coerces: def.coerce,
    hasOwnMessage: def.error !== undefined,
    isLoose: def.mode === "loose",
    // On text, an overwrite is most often Zod's own `trim`, and its result cannot be the caller's object.
    transform:
      def.transform ?? (def.type === "string" ? undefined : checks.find((one) => one.def.tx)?.def.tx),
    refinements: [def.fn, ...checks.flatMap((one) => [one.def.fn, one.check])],
    metadata: { format, ...(schema.meta?.() ?? globals.__zod_globalRegistry?.get(schema)) },
    options: def[FIELD],
    ...particulars(schema),
  };
}

function particulars(schema: Zod4Schema): Partial<ZodNode> {
  const { def } = schema._zod;
  switch (def.type) {
    case "enum":
      return { values: enumValues(def.entries), members: def.entries };
    case "object":
      return { fields: def.shape, rest: def.catchall?._zod?.def.type === "never" ? "never" : def.catchall };
    case "tuple":
      return { parts: def.items, rest: def.rest ?? undefined };
    case "union":
      return { parts: def.options, discriminator: def.discriminator };
    case "lazy":
      return { parts: [def.getter()] };
    case "default":
    case "prefault":
      return { preset: () => def.defaultValue };
    case "catch":
      return { preset: def.catchValue };
    case "custom":
      return { class: classOf(schema) };
    case "pipe":
      return pipeParticulars(def.in as Zod4Schema, def.out as Zod4Schema);
    default:
      return {};
  }
}

/** Zod 4 makes `transform` and `preprocess` as a pipe with the function on one side. */
function pipeParticulars(first: Zod4Schema, second: Zod4Schema): Partial<ZodNode> {
  const [before, after] = [first, second].map(({ _zod }) =>
    _zod?.def.type === "transform" ? _zod.def.transform : undefined,
  );
  if (before) return { type: "preprocess", parts: [second], transform: before };
  return after ? { type: "transform", parts: [first], transform: after } : {};
}

function classOf({ _zod: { bag, parent, def } }: Zod4Schema): Class | undefined {
  if (bag.Class || parent) return bag.Class ?? classOf(parent as Zod4Schema);
  // Early versions of Zod 4 drop both links at a `refine`.
  return def.fn && def.checks?.length ? testedClass(def.fn) : undefined;
}
