import { lettersOf } from "@propbind/names/internal";
import type { SourceNode, ValueNode } from "@propbind/sources";
import type { Place } from "../lookup/place.ts";
import type { Session } from "../session/session.ts";
import { leavesOf } from "./leaves.ts";

/** Warns of a key such as `DB_PASSWORD` in a file or a store, where it is no variable and leaves `db.password` to a lower source. */
export function checkVariablesAsKeys(session: Session): void {
  const { reader, roots } = session;
  const nodes: ValueNode[] = [];
  for (const { source, children } of reader.roots) {
    // A secrets folder has `variable` too, and binds such names itself.
    if (source.naming === "variables" || source.variable) continue;
    for (const child of children) if (isNamedLikeVariable(child)) nodes.push(child);
  }
  if (nodes.length === 0) return;
  const known = new Set([...session.used, ...session.referenced()]);
  const leaves = roots.flatMap((root) => leavesOf(root, lettersOf(root.name)));
  const places = new Map<string, Place>(leaves.map(({ letters, place }) => [letters, place]));
  for (const node of nodes) {
    const place = known.has(node.property) ? undefined : places.get(node.element.uniform);
    if (!place || (place.winner && reader.rankOf(place.winner.source) <= reader.rankOf(node.source)))
      continue;
    session.warnings.push({
      code: "ignored-value",
      place: place.with(node),
      message: `is not set by ${node.element.text}, since only variables are split at underscores`,
      hint: `Name the key ${place.name}, or write ${place.name}: \${${node.element.text}} in a file.`,
      hideValue: true,
    });
  }
}

const isNamedLikeVariable = (node: SourceNode): node is ValueNode =>
  node.property !== undefined && node.element.text.includes("_") && /^[A-Z\d_]+$/.test(node.element.text);
