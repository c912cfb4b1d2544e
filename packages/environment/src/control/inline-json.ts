import { Bindable } from "@propbind/binder";
import { configError, unlessThrown } from "@propbind/problems/internal";
import { type Loader, type PropertySource, propertySource } from "@propbind/sources";
import { readControl } from "./control-keys.ts";

/** The source for the JSON object in `PROPBIND_APPLICATION_JSON` or its argument, if there is one. */
export function inlineJson(sources: readonly PropertySource[], json: Loader): PropertySource[] {
  const control = readControl(sources, "application.json", Bindable.string);
  if (!control?.value.trim()) return [];
  const { name, value, origin } = control;
  // The parser's message would quote the text.
  if (!value.trimStart().startsWith("{") || !unlessThrown(() => JSON.parse(value)))
    throw configError("syntax", "must be a JSON object", { name, origin });
  // Unlike JSON.parse, the loader keeps the written text of numbers. As in Spring, null overrides nothing.
  const properties = json
    .load(value, origin.resource)
    .flat()
    .filter(({ empty }) => empty !== "null")
    .map((property) => ({ ...property, origin: { resource: origin.resource } }));
  return [propertySource(origin.resource, properties)];
}
