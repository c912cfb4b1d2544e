import type { ValueNode } from "@propbind/sources";
import type { Session } from "../session/session.ts";
import { allLeaves, isSetAbove } from "./leaves.ts";
import { hasUse } from "./unknown-keys.ts";

/** Warns of a key such as `DB_PASSWORD` in a file or a store, where it is no variable and leaves `db.password` to a lower source. */
export function checkVariablesAsKeys(session: Session, nodes: readonly ValueNode[]): void {
  const places = new Map(allLeaves(session.roots).map(({ letters, place }) => [letters, place]));
  for (const node of nodes) {
    const place = hasUse(session, node.property) ? undefined : places.get(node.element.uniform);
    if (!place || isSetAbove(place, node)) continue;
    place.with(node).warn({
      code: "ignored-value",
      message: `is not set by ${node.element.text}, since only variables are split at underscores`,
      hint: `Name the key ${place.name}, or write ${place.name}: \${${node.element.text}} in a file.`,
    });
  }
}
