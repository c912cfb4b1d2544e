import { isDefinition } from "@propbind/config/internal";
import { unlessThrown } from "@propbind/problems/internal";

/** The members of Babel's nodes that are used here. jiti holds Babel, but not its types. */
interface Node {
  readonly type: string;
  readonly leadingComments?: readonly { readonly type: string; readonly value: string }[] | null;
  readonly properties?: readonly Node[];
  readonly declarations?: readonly Node[];
  readonly declaration?: Node | null;
  value?: Node;
  init?: Node | null;
  shorthand?: boolean;
}

interface Builders {
  identifier(name: string): Node;
  stringLiteral(text: string): Node;
  callExpression(callee: Node, args: readonly Node[]): Node;
  traverseFast(root: Node, visit: (node: Node) => void): void;
}

/** Expressions that can give a schema or a definition. Wrapping a function or a class would cost it its name. */
const MAY_BE_SCHEMA =
  /^(?:CallExpression|Identifier|MemberExpression|ConditionalExpression|TS\w+Expression)$/;

/**
 * A Babel plugin that hands the value of each documented field and constant, with its JSDoc comment, to
 * the describer. The description then goes wherever the value does: through spreads, imports and `pick`.
 */
export function commentPlugin({ types }: { readonly types: Builders }): object {
  function wrap(value: Node, documented: Node): Node {
    const text = descriptionOf(documented);
    if (!text || !MAY_BE_SCHEMA.test(value.type)) return value;
    return types.callExpression(types.identifier(DESCRIBE), [value, types.stringLiteral(text)]);
  }
  function visit(node: Node): void {
    for (const field of node.type === "ObjectExpression" ? (node.properties ?? []) : []) {
      if (field.type === "ObjectProperty" && field.value)
        Object.assign(field, { value: wrap(field.value, field), shorthand: false });
    }
    const [constant] = (node.type === "ExportNamedDeclaration" ? node.declaration : node)?.declarations ?? [];
    if (constant?.init) constant.init = wrap(constant.init, node);
  }
  // Before any other plugin, since those that remove types and exports move comments about.
  return { pre: (file: { readonly ast: Node }) => types.traverseFast(file.ast, visit) };
}

/** The text of a JSDoc comment up to its first tag, with each paragraph on one line. */
function descriptionOf({ leadingComments }: Node): string | undefined {
  const comment = leadingComments?.findLast(
    ({ type, value }) => type === "CommentBlock" && value.startsWith("*"),
  );
  return comment?.value
    .replace(/^[ \t]*\*+ ?/gm, "")
    .split(/^[ \t]*@[a-z]|\s@(?:example|default(?:Value)?|deprecated|see|since)\b/m)[0]
    ?.replace(/\{@link(?:code|plain)?\s+([^}]*)\}/g, "$1")
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim())
    .join("\n\n");
}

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
