import type { Converter } from "@propbind/converters";
import { ConfigError } from "@propbind/problems";
import { messageOf } from "@propbind/problems/internal";
import { traitsOf } from "@propbind/sources/internal";
import { isUnsetIfBlank, takesBlank } from "../select/blanks.ts";
import { readText, valuesAt } from "../select/read-text.ts";
import type { Fault } from "../session/finding.ts";
import { type Place, UNBOUND } from "../session/place.ts";
import type { ScalarShape } from "../shape/shape.ts";

/** Converts the text of the highest source that has one. */
export function bindScalar(place: Place, shape: ScalarShape): unknown {
  const converter = shape.pinned ? shape.converter : converterFor(place, shape.converter);
  const values = valuesAt(place);

  for (const node of values) {
    if (converter.type === "boolean" && node.property.flag === "bare") {
      place.take(node).text = "true";
      return convert(place, converter, "true");
    }
    const text = readText(place, node);
    if (typeof text !== "string") return text;
    if (text.trim() !== "" || takesBlank(place, { ...shape, converter }))
      return convert(place, converter, text);
    if (!traitsOf(node.source).skipsBlanks) break;
  }
  const isLeft = shape.getsBlankLast && !isUnsetIfBlank(place) && values.length > 0 && !place.property?.empty;
  return isLeft ? place.text : UNBOUND;
}

/** The converter that the load gives for the same type, or else the built-in. */
export function converterFor({ session }: Place, builtIn: Converter): Converter {
  return session.converters.find(({ type }) => type === builtIn.type) ?? builtIn;
}

function convert(place: Place, converter: Converter, text: string): unknown {
  try {
    return converter.convert(text);
  } catch (error) {
    return place.fail(conversionFault(converter, error));
  }
}

export function conversionFault({ type }: Converter, error: unknown): Fault {
  const problem = error instanceof ConfigError ? error.problems[0] : undefined;
  const discreet = `is not a valid ${typeof type === "string" ? type : type.name}`;
  return {
    code: "conversion",
    message: problem?.message ?? (messageOf(error) || discreet),
    hint: problem?.hint,
    mayQuote: "own",
    ...(!problem && { discreet }),
  };
}
