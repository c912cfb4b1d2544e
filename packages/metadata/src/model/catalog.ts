import { canonicalKey, toEnvName } from "@propbind/names";
import { variablePrefix } from "@propbind/sources/internal";
import { applyAdditional } from "./additional.ts";
import { definitionsOf } from "./declaration.ts";
import type { Plain } from "./default-value.ts";
import type { Facts } from "./facts.ts";
import type { GenerateOptions, GroupMetadata, HintMetadata, PropertyMetadata } from "./metadata.ts";
import { flatten, type Outline, outlineOf, typeName } from "./outline.ts";

/** A property, with what the Spring format has no place for. */
export interface Entry extends PropertyMetadata, Pick<Facts, "withheld" | "required" | "env"> {
  readonly defaultValue?: Plain | undefined;
  /** The prefix that it is listed under. */
  readonly section: string;
  readonly isSecret: boolean;
  readonly values: readonly Plain[];
  /** The variable that sets it unasked, if one does, with `*` for each index or key. */
  readonly variable: string | undefined;
  /** Whether variables set it only as a whole, and not by its keys or items. */
  readonly isNamedOnly: boolean;
  /** Unset for a property that only the additional metadata has. */
  readonly outline?: Outline;
}

export interface Catalog {
  readonly groups: readonly GroupMetadata[];
  readonly entries: readonly Entry[];
  /** Those of the additional metadata. */
  readonly hints: readonly HintMetadata[];
}

/** The groups and properties of definitions, in the order in which they were declared. */
export function catalogOf(definitions: object, options: GenerateOptions): Catalog {
  const { additional, envPrefix, variables } = options;
  const root = outlineOf(definitionsOf(definitions));
  const added = applyAdditional(root, additional);
  const start = variablePrefix(envPrefix);
  const isNamedOnly = variables === "named";
  const topKeys = root.shapes.flatMap((shape) => (shape.kind === "object" ? Object.keys(shape.fields) : []));
  const keyOf = (name: string): string | undefined =>
    topKeys
      .filter((key) => /^\w+$/.test(key) && canonicalKey(key) === canonicalKey(name))
      .map((key) => start + key)[0];
  const variableOf = (name: string): string | undefined => (isNamedOnly ? keyOf(name) : derivedOf(name));
  function derivedOf(name: string): string {
    const parts = name.split(/\.?\[?\*\]?\.?/).map(toEnvName);
    return start + parts.join("_*_").replace(/^_|_$|(?<=_)_/g, "");
  }

  const entries: Entry[] = [];
  function visit(outline: Outline, outerSection: string, isListed: boolean): void {
    const { name, fields, item, entry, description, defaultValue, deprecation, withheld, required, env } =
      outline;
    const section = outline.isPrefix ? name : outerSection;
    if (isListed && name !== "" && !isGroup(outline)) {
      const member = innermost(outline);
      const facts = { description, defaultValue, deprecation, withheld, env, outline, section };
      entries.push({
        name,
        type: typeName(outline),
        ...facts,
        // A map that nothing sets is empty, not missing.
        required:
          outline.shapes.every(({ kind }) => kind === "map") || name.endsWith("*") ? undefined : required,
        isSecret: member.isSecret,
        values: member.values,
        variable: variableOf(name),
        isNamedOnly,
      });
    }
    for (const field of fields) visit(field, section, true);
    if (item) visit(item, section, false);
    if (entry) visit(entry, section, name === "" || isGroup(outline));
  }
  visit(root, "", true);

  for (const property of added.properties) {
    const values = added.hints.find(({ name }) => name === property.name)?.values ?? [];
    entries.push({
      ...(property as Entry),
      section: entries.find(({ section }) => property.name.startsWith(`${section}.`))?.section ?? "",
      isSecret: false,
      values: values.map(({ value }) => value as Plain),
      variable: variableOf(property.name),
      isNamedOnly,
    });
  }
  const groups = flatten(root)
    .filter((outline) => outline.name !== "" && isGroup(outline) && !/\*\]?$/.test(outline.name))
    .map(({ name, description }) => ({ name, ...(description && { description }) }));
  return { groups: [...groups, ...added.groups], entries, hints: added.hints };
}

function isGroup({ shapes, repeats }: Outline): boolean {
  return !repeats && shapes.every(({ kind }) => kind === "object");
}

/** The outline of the innermost values of a property's lists and maps. */
function innermost(outline: Outline): Outline {
  const member = outline.item ?? outline.entry;
  return member && outline.values.length === 0 ? innermost(member) : outline;
}
