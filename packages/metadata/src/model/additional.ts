import { holdsSecret } from "@propbind/binder";
import { canonicalKey } from "@propbind/names";
import { configError } from "@propbind/problems/internal";
import { toPlain } from "./default-value.ts";
import type { Metadata } from "./metadata.ts";
import { flatten, type Outline } from "./outline.ts";

/** Lays metadata that is kept by hand over an outline, and gives the part of it that has no place there. */
export function applyAdditional(root: Outline, additional: Partial<Metadata> = {}): Metadata {
  const { groups, properties, hints } = checked(additional);
  const known = new Map(flatten(root).map((outline) => [canonicalKey(outline.name), outline]));
  const find = (name: string): Outline | undefined => known.get(canonicalKey(name));

  for (const { name, description } of [...groups, ...properties]) {
    const outline = find(name);
    if (outline && description) outline.description = description;
  }
  for (const { name, defaultValue, deprecation } of properties) {
    const outline = find(name);
    if (!outline) continue;
    if (deprecation) outline.deprecation = { level: "warning", ...outline.deprecation, ...deprecation };
    if (defaultValue === undefined) continue;
    const isSecret =
      outline.isSecret || holdsSecret(name, { kind: "union", options: outline.shapes }, defaultValue);
    outline.defaultValue = isSecret ? undefined : toPlain(defaultValue);
    outline.withheld = isSecret ? "secret" : undefined;
  }

  const publicHints = hints.filter(({ name, values }) => {
    const whole = find(name) ?? find(name.replace(/\.values$/, ".*"));
    const outline = whole?.item ?? whole;
    if (outline && values && !outline.isSecret) outline.values = values.map(({ value }) => toPlain(value));
    return !outline?.isSecret;
  });
  return {
    groups: groups.filter(({ name }) => !find(name)),
    properties: properties
      .filter(({ name }) => !find(name))
      .map(({ defaultValue, ...property }) =>
        defaultValue === undefined || holdsSecret(property.name, { kind: "any" }, defaultValue)
          ? property
          : { ...property, defaultValue },
      ),
    hints: publicHints,
  };
}

/** Checks the form of additional metadata, which often comes from a JSON file. */
function checked(additional: Partial<Metadata>): Metadata {
  const refuse = (message: string): never => {
    throw configError("schema", `additional metadata: ${message}`);
  };
  if (typeof additional !== "object" || additional === null || Array.isArray(additional))
    refuse("must be an object with groups, properties or hints");
  const { groups = [], properties = [], hints = [] } = additional;
  for (const [section, entries] of Object.entries({ groups, properties, hints })) {
    if (!Array.isArray(entries)) refuse(`${section} must be a list`);
    for (const [i, entry] of (entries as readonly Record<string, unknown>[]).entries()) {
      const at = `${section}[${i}]`;
      if (typeof entry?.name !== "string") refuse(`${at} must have a name`);
      const { description, type, values = [] } = entry;
      const texts = [description, type, ...Object.values(entry.deprecation ?? {})];
      if (texts.some((text) => text !== undefined && typeof text !== "string"))
        refuse(`${at} must have text for its description, type and deprecation`);
      if (!Array.isArray(values) || values.some((one) => one?.value === undefined))
        refuse(`${at}.values must be a list of objects that have a value`);
    }
  }
  return { groups, properties, hints };
}
