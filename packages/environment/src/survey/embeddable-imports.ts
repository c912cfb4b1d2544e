import { Binder } from "@propbind/binder";
import { ConfigError } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { PropertySource } from "@propbind/sources";
import { readControl, type Scope, TEXT_LIST } from "../control/control-keys.ts";
import { type Location, parseGroups } from "../locations/location.ts";
import type { ProblemLog } from "../problem-log.ts";
import type { Groups } from "./survey.ts";

/** The imports of a document that can be embedded. `scope` gives the sources for their placeholders. */
export function importsOf(source: PropertySource, scope: Scope, log: ProblemLog): Groups {
  const control = log.attempt(() => readControl([source], "config.import", TEXT_LIST));
  if (!control) return [];
  const locationsIn = (text: string): Location[] => parseGroups({ ...control, value: [text] })?.flat() ?? [];

  function settle(location: Location): Location[] {
    const { path, hint, optional } = location;
    if (!isFile(location) || !path.includes("${")) return [location];
    const binder = new Binder(scope(), { placeholders: true });
    const text = attempt(() =>
      binder.resolve(`${location.scheme ? "file:" : ""}${path}${hint ? `[.${hint}]` : ""}`),
    );
    if (text instanceof ConfigError) {
      warn(log, location, "is not embedded: its placeholder has no value now");
      return [];
    }
    warn(log, location, "is embedded only for the value that its placeholder has now");
    const locations = text.split(",").flatMap(locationsIn);
    return locations.map((one) => ({ ...one, optional: optional || one.optional, refuse: location.refuse }));
  }

  const settled = parseGroups(control)?.map((group) => group.flatMap(settle));
  return embeddable(settled, log);
}

/** Leaves out what belongs to the machine: secrets folders and absolute paths. A store stays for the load to read. */
export function embeddable(groups: Groups | undefined, log: ProblemLog): Groups {
  const keep = (location: Location): boolean => {
    const isAbsolute = isFile(location) && /^(?:[a-z]:)?[\\/]/i.test(location.path);
    if (isAbsolute) warn(log, location, "is not embedded: its path is absolute");
    if (location.scheme === "configtree") warn(log, location, "is not embedded: it is a secrets folder");
    return isFile(location) && !isAbsolute;
  };
  return groups?.map((group) => group.filter(keep)) ?? [];
}

const isFile = ({ scheme = "file" }: Location): boolean => scheme === "file";

function warn(log: ProblemLog, location: Location, message: string): void {
  for (const problem of location.refuse("ignored-file", message).problems) log.warn(problem);
}
