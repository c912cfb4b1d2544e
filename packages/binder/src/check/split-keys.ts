import type { ValueNode } from "@propbind/sources";
import { type WrittenKey, writtenKeyOf } from "../select/written-keys.ts";
import type { Place } from "../session/place.ts";
import type { Shape } from "../shape/shape.ts";

/** Endings that make a key with dots a host name, a file name or a version, rather than a path such as `hibernate.format_sql`. */
const ENDING =
  /\d\.\d|\.(?:com|co|json|org|net|io|edu|gov|internal|de|uk|fr|nl|ch|jp|cn|[cm]?js|ts|css|html|txt|png|svg)$/;

/** Warns of a key that a file wrote as one and that seems meant as one, where a map of maps has split it at its dots. */
export function checkSplitKeys(place: Place): void {
  const winner = place.winner as ValueNode;
  let depth = 0;
  for (let entry = place; entry.parent; entry = entry.parent) {
    const label = String(entry.label);
    depth += label.startsWith("[") ? 1 : label.split(".").length;
    const { kind } = entry.parent.shape;
    const key = kind === "map" || kind === "any" ? writtenKeyOf(winner, depth) : undefined;
    if (key?.text.startsWith(`${label}.`) && isMeantWhole(key, entry.shape))
      entry.with(winner).warn({
        code: "split-key",
        message: "is only the start of a key that was split at its dots",
        hint: `To keep it as one key, write it in brackets and quotes: "[${key.text}]".`,
      });
  }
}

/** A map of single values joins the rest of the key to the keys below it: `shop.dev: {theme: dark}` gives `dev.theme`. */
function isMeantWhole({ text, rest }: WrittenKey, entry: Shape): boolean {
  if (entry.kind === "map") return rest.length > 0 && (entry.value.kind === "scalar" || ENDING.test(text));
  return entry.kind === "any" && ENDING.test(text);
}
