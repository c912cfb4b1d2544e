import { configError } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import { type PropertySource, propertySource, withTraits } from "../property-source.ts";

const BOOLEAN_WORD = /^(?:true|false|on|off|yes|no|0|1)$/i;

/**
 * A source over `--name=value` arguments, up to `--`. Repeated names join with commas, and
 * `--no-name` also gives `name` the value `false`.
 * @example argsSource(process.argv.slice(2))
 */
export function argsSource(argv: readonly string[]): PropertySource {
  const properties = new Map<string, Property>();
  const switchedOff = new Map<string, Property>();
  for (const [i, argument] of argv.entries()) {
    if (argument === "--") break;
    if (!argument.startsWith("--")) continue;
    const property = propertyOf(argument, i, argv[i + 1]);
    const earlier = properties.get(property.key);
    properties.set(property.key, earlier ? repeat(earlier, property) : property);
    // Of `--cache --no-cache`, the later one wins.
    const opposite = properties.get(negatedKey(property) ?? "");
    if (opposite && (opposite.flag || BOOLEAN_WORD.test(opposite.value))) {
      properties.delete(opposite.key);
      switchedOff.set(opposite.key, opposite);
    }
  }
  const written = [...properties.values()];
  // Only the schema can tell whether `no-cache` or `cache` is the key, so the source has both.
  const negations = written.flatMap((aliasOf): Property[] => {
    const key = negatedKey(aliasOf);
    const earlier = key && switchedOff.get(key);
    return key ? [{ key, value: "false", origin: aliasOf.origin, aliasOf, ...(earlier && { earlier }) }] : [];
  });
  return withTraits(propertySource("arguments", [...negations, ...written]), { isArguments: true });
}

function propertyOf(argument: string, index: number, next = ""): Property {
  const equals = argument.indexOf("=");
  const key = argument.slice(2, equals < 0 ? undefined : equals);
  if (key === "") {
    const origin = { resource: `argument ${index + 1}` };
    throw configError("syntax", "has no name: write --name=value", { origin });
  }
  const origin = { resource: `--${key}` };
  return equals < 0
    ? { key, origin, value: "", flag: BOOLEAN_WORD.test(next) ? "split" : "bare" }
    : { key, origin, value: argument.slice(equals + 1) };
}

/** What a flag comes to when it is given again. Values join, and any value outranks a flag without one. */
function repeat(earlier: Property, later: Property): Property {
  if (later.flag) return earlier.flag ? earlier : { ...earlier, doubt: "repeated" };
  const value = earlier.flag ? later.value : `${earlier.value},${later.value}`;
  return { ...later, value, doubt: "repeated" };
}

/** The key that a flag switches off: `app.cache`, for `--no-app.cache` and for `--app.no-cache`. */
function negatedKey({ key, flag }: Property): string | undefined {
  const negated = key.replace(/^no-|(?<=\.)no-(?=[^.]+$)/, "");
  return flag === "bare" && negated !== key && negated !== "" ? negated : undefined;
}

/** Whether a property is the `false` that `--no-name` gives to `name`. */
export const isNegation = (property: Property | undefined): boolean =>
  property?.aliasOf?.flag !== undefined && !property.flag;
