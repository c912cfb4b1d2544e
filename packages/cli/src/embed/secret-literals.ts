import { Binder } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { requestOf } from "@propbind/config/internal";
import { isSensitiveName, maskCredentials, type Problem } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import type { Property, PropertySource } from "@propbind/sources";

/** A warning for each value that looks like a secret and is written out. It names the key and never the value. */
export function secretLiterals(
  sources: readonly PropertySource[],
  definitions: readonly ConfigDefinition[],
): Problem[] {
  const binder = new Binder(sources, { placeholders: true, onWarning: () => {} });
  // Binding tells the binder which fields are secrets. Whether the values are valid is the business of `check`.
  attempt(() => binder.bindAll(definitions.map(requestOf)));
  // Explaining a key looks at every profile's value for it, so each key is explained once.
  const explained = new Map<string, { readonly name: string; readonly isSecret: boolean }>();
  function explain(key: string): { readonly name: string; readonly isSecret: boolean } {
    const { name, winner, shadowed } = binder.explain(key);
    return { name, isSecret: [winner, ...shadowed].some((one) => one?.sensitive) };
  }
  return sources.flatMap((source) =>
    [...source.properties()].flatMap((property) => {
      const { name, isSecret } = explained.get(property.key) ?? explain(property.key);
      explained.set(property.key, { name, isSecret });
      if (!writesSecret(property, isSecret)) return [];
      const message = "looks like a secret, and is embedded as it is written";
      const hint =
        "Write a placeholder with no default, such as ${NAME}, and set that variable where it runs.";
      return [{ code: "embedded-secret", name, message, origin: property.origin, hint }];
    }),
  );
}

/** Stands for a placeholder that has no default. */
const ELSEWHERE = "\0";
const INNERMOST = /\$\{([^{}:]*)(?::([^{}]*))?\}/;

function writesSecret({ value, type, literal }: Property, isSecret: boolean): boolean {
  if (type === "boolean") return false;
  let text = value;
  for (let match = !literal && INNERMOST.exec(text); match; match = INNERMOST.exec(text)) {
    const [placeholder, name = "", fallback] = match;
    if (isSensitiveName(name) && fallback?.replaceAll(ELSEWHERE, "")) return true;
    text = text.replace(placeholder, () => fallback || ELSEWHERE);
  }
  if (isSecret && !text.includes(ELSEWHERE)) return text.trim() !== "";
  // Once `user:${PASSWORD}` and `password=${PASSWORD}` are gone, any credential that is left was written out.
  const written = text.replace(/(?<![^\s/&;?@])[^\s/&;?@]*\0(?![^\s/&;?@])/g, "").replaceAll(ELSEWHERE, "");
  return maskCredentials(written) !== written;
}
