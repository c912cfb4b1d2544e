import { classShape } from "@propbind/binder";
import { LAZY_DEPTH, type Reader, type SchemaNode } from "./schema-node.ts";
import type { StandardSchema } from "./standard-schema.ts";

/** The nodes of a schema and of all that are inside it. */
export function nodesWithin<Node extends SchemaNode>(nodeOf: Reader<Node>, root: StandardSchema): Node[] {
  const found = new Map<StandardSchema, Node>();
  function visit(schema: StandardSchema, lazies: number): void {
    if (found.has(schema) || lazies > LAZY_DEPTH) return;
    const node = nodeOf(schema);
    found.set(schema, node);
    const { type, parts = [], later = [], fields = {}, rest } = node;
    const further = typeof rest === "object" ? [rest] : [];
    for (const inner of [...parts, ...later, ...Object.values(fields), ...further])
      visit(inner, lazies + Number(type === "lazy"));
  }
  visit(root, 0);
  return [...found.values()];
}

/** Whether any part of a schema is sensitive. The text that such a schema's input is made from is so too. */
export function holdsSecret(nodeOf: Reader, schema: StandardSchema): boolean {
  return nodesWithin(nodeOf, schema).some(
    (node) => node.options?.sensitive || (node.class && classShape(node.class).sensitive),
  );
}
