import { toEnvName } from "@propbind/names";
import { closest, lettersOf } from "@propbind/names/internal";
import type { SourceNode, ValueNode } from "@propbind/sources";
import { isHostsFile, isShellVariable } from "@propbind/sources/internal";
import { ownNames } from "../select/own-variables.ts";
import { linkVariablesOf } from "../select/service-links.ts";
import { isBlank, isTrustedVariable } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { concrete } from "../shape/shape.ts";
import { allLeaves, isSetAbove, type Leaf, leavesOf } from "./leaves.ts";
import { hasUse } from "./unknown-keys.ts";

/** A name shorter than this is too easily one letter away from another. Without a prefix, any program's variable may be. */
const SHORTEST = { withPrefix: 4, withoutPrefix: 7 };

/** In one object, no more pairs of a variable and a field are compared, or time would grow with their product. */
const MOST_PAIRS = 1_000_000;

/** Warns of variables that set nothing, but nearly name a field: by a typo, or as `NAME_FILE` of one that is no secret. */
export function checkUnusedVariables(session: Session): void {
  function unusedBelow(nodes: readonly SourceNode[]): ValueNode[] {
    const unused: ValueNode[] = [];
    const visit = (node: SourceNode): void => {
      const { property, source } = node;
      const isUnused = property && !hasUse(session, property) && !isBlank(node as ValueNode);
      if (isUnused && !linkVariablesOf(source).has(property) && !isHostsFile(node as ValueNode))
        unused.push(node as ValueNode);
      node.children.forEach(visit);
    };
    for (const node of nodes) if (isTrustedVariable(node)) node.children.forEach(visit);
    return unused;
  }

  /** An object's fields are searched down to its lists and maps, and those of an item or entry from there. */
  function visit(place: Place, isEntry: boolean): void {
    const unused = unusedBelow(place.nodes);
    if (unused.length === 0) return;
    const isObject = concrete(place.shape).kind === "object";
    if (isObject && isEntry) {
      const [leaves, start] = [leavesOf(place, ""), lettersOf(place.name).length];
      for (const node of unused.slice(0, MOST_PAIRS / leaves.length)) {
        const hasPrefix = start > 0 || Boolean(node.source.prefix);
        checkVariable(node, lettersOf(node.property.key).slice(start), leaves, hasPrefix);
      }
    }
    for (const child of place.children ?? []) visit(child, !isObject);
  }
  for (const root of session.roots) visit(root, true);

  // A field's own variable has no prefix, so all variables are compared with it.
  if (session.withOwnVariable.length === 0) return;
  const leaves = session.withOwnVariable.flatMap((place) =>
    ownNames(place).map((variable) => ({ place, variable, letters: lettersOf(variable) })),
  );
  for (const node of unusedBelow(session.reader.allRoots))
    checkVariable(node, lettersOf(node.property.key), leaves, false);
}

function checkVariable(node: ValueNode, letters: string, leaves: readonly Leaf[], hasPrefix: boolean): void {
  const named = letters.endsWith("file")
    ? leaves.find((leaf) => leaf.letters === letters.slice(0, -4))
    : undefined;
  const isLongEnough =
    letters.length >= (hasPrefix || node.property.origin.line ? SHORTEST.withPrefix : SHORTEST.withoutPrefix);
  const leaf = named ?? (isLongEnough ? closest(letters, leaves, (one) => one.letters, 1) : undefined);
  if (!leaf) return;
  const { place } = leaf;
  // A field that its own variable sets has lost nothing, and `HOST2` is another setting than `HOST`.
  if (isSetAbove(place, node) || leaf.letters.replace(/\d/g, "") === letters.replace(/\d/g, "")) return;
  const prefix = node.source.prefix ?? "";
  const variable = prefix + node.property.key;
  const suggestion = leaf.variable ?? prefix + toEnvName(place.name);
  const isText =
    place.shape.kind === "scalar" && !["boolean", "enum"].includes(String(place.shape.converter.type));
  if (named) {
    if (!isText || place.shape.sensitive || !place.reader.readSecretFile) return;
    const message = `is no secret, so the file that ${variable} names is not read`;
    const hint = `Make the field a secret(), or set ${suggestion} itself.`;
    place.with(node).warn({ code: "ignored-value", message, hint });
  } else if (!isShellVariable(suggestion)) {
    const message = `is not set by ${variable}, which fits no field`;
    const hint = `Did you mean ${suggestion}?`;
    place.with(node).warn({ code: "unknown-variable", message, hint, suggestion });
  }
}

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
