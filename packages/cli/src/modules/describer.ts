import { isDefinition } from "@propbind/config/internal";
import { unlessThrown } from "@propbind/problems/internal";

/** The global under which a module that the comment plugin has rewritten finds the describer. */
export const DESCRIBE = "__propbindDescribe";

/** The members that are used here, of a schema, a Bindable or a definition. */
interface Described {
  readonly "~standard"?: { readonly vendor: string };
  readonly kind?: string;
  readonly type?: string;
  readonly description?: string;
  readonly pipe?: readonly Described[];
  readonly wrapped?: Described;
  /** The definition of a schema of Zod 4 or Mini. */
  readonly def?: ZodDefinition;
  /** The definition of a schema of Zod 3. */
  readonly _def?: ZodDefinition;
  readonly prefix?: string;
  readonly target?: Described;
  describe?(text: string): Described;
  clone?(): Described;
}

type ZodDefinition = Readonly<Partial<Record<"innerType" | "in" | "schema", Described>>>;

interface ZodRegistry {
  get(schema: Described): { readonly description?: string } | undefined;
  add(schema: Described, metadata: { readonly description: string }): void;
}

/** Zod Mini has no `describe`, and keeps descriptions only here. */
const miniRegistry = (): ZodRegistry | undefined => Reflect.get(globalThis, "__zod_globalRegistry");

function describeMini(schema: Described, description: string): Described {
  const copy = schema.clone?.() ?? schema;
  miniRegistry()?.add(copy, { description });
  return copy;
}

/** The member that tells each kind of Bindable from other objects that have a `kind`. */
const BINDABLE_MEMBERS: Readonly<Record<string, string>> = {
  scalar: "converter",
  list: "item",
  map: "value",
  object: "fields",
};

/**
 * Makes a function that gives a copy of a schema with a comment as its description, unless the schema
 * states one itself. Any other value passes through.
 */
export function describer(): (value: unknown, comment: string) => unknown {
  const comments = new Set<string>();
  // A field's comment replaces that of the constant which it uses.
  function hasOwn(schema: Described): boolean {
    const steps = Array.isArray(schema.pipe) ? schema.pipe : [];
    const def = schema.def ?? schema._def;
    const inner = [...steps, schema.wrapped, def?.innerType, def?.in, def?.schema];
    const own = schema.description ?? (schema.def && miniRegistry()?.get(schema)?.description);
    return (own && !comments.has(own)) || inner.some((one) => one && hasOwn(one));
  }

  function describe(schema: Described, description: string): Described {
    const vendor = schema["~standard"]?.vendor;
    if (vendor === "valibot" && !hasOwn(schema)) {
      const action = { kind: "metadata", type: "description", description };
      return { ...schema, pipe: [...(schema.pipe ?? [schema]), action] };
    }
    if (vendor === "zod" && !hasOwn(schema))
      return schema.describe?.(description) ?? describeMini(schema, description);
    if (vendor) return schema;
    if (isDefinition(schema as unknown) && schema.target && !hasOwn(schema.target))
      return Object.freeze({ ...schema, target: { ...schema.target, description } });
    const isBindable = schema.kind === "any" || (BINDABLE_MEMBERS[schema.kind ?? ""] ?? "\0") in schema;
    return isBindable && !hasOwn(schema) ? { ...schema, description } : schema;
  }

  return (value, comment) => {
    if (typeof value !== "object" || value === null) return value;
    // A proxy may refuse members that it does not know. It is no schema, then.
    const described = unlessThrown(() => describe(value, comment)) ?? value;
    if (described !== value) comments.add(comment);
    return described;
  };
}
