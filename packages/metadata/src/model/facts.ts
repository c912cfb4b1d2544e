import { holdsSecret, layersOf, replacementName, type Shape } from "@propbind/binder";
import { envNamesOf } from "@propbind/binder/internal";
import { type Declaration, isTarget } from "./declaration.ts";
import { areAlike, type Plain, toPlain } from "./default-value.ts";
import type { PropertyMetadata } from "./metadata.ts";
import type { Outline } from "./outline.ts";

/** What generated files may say about a name. No secret is among it. */
export interface Facts {
  description?: string | undefined;
  defaultValue?: Plain | undefined;
  /** Why a default that exists is not given. */
  withheld?: "secret" | "computed" | undefined;
  deprecation?: PropertyMetadata["deprecation"];
  /** `in-section` if only once the item, entry or optional section around it is set. */
  readonly required?: "always" | "in-section" | undefined;
  /** Whether a schema calls it sensitive. */
  readonly isSecret: boolean;
  /** Whether its field, or one around it, takes text as it is written. */
  readonly isLiteral?: boolean | undefined;
  /** The constants that it is limited to, or that are suggested. */
  values: readonly Plain[];
  /** The variables that it names as its own, in any option of a union. */
  readonly env?: readonly string[] | undefined;
  /** The innermost prefix of a definition that it is at or below. */
  readonly section: string;
  /** Whether a key that is no field is an error. */
  readonly isClosed: boolean;
}

/** Sums up the declarations of a name. */
export function factsOf(name: string, declarations: readonly Declaration[], parent?: Outline): Facts {
  const layers = declarations.flatMap(({ shape }) => layersOf(shape));
  const isSecret = declarations.some(({ isSensitive }) => isSensitive);
  const needed = declarations.filter(({ shape, fallback }) => shape.required && !fallback);
  const deprecated = declarations.find(({ shape }) => shape.deprecated)?.shape.deprecated;
  const values = [
    ...new Set(layers.flatMap((layer) => (layer.kind === "scalar" && layer.converter.values) || [])),
  ];
  const refusals = declarations.flatMap(({ shape, refusesUnknown }) => {
    const objects =
      refusesUnknown === undefined ? [] : layersOf(shape).filter((one) => one.kind === "object");
    return objects.map(({ strict }) => refusesUnknown || strict);
  });
  // The description of a union's option is not that of the whole.
  const described = layers.some(({ kind }) => kind === "union")
    ? declarations.map(({ shape }) => shape)
    : layers;
  const need = needed.some(({ isAlwaysPresent }) => isAlwaysPresent) ? "always" : "in-section";
  // If a password is limited to one constant, listing the constant would give it away.
  const hidesValues = isSecret || (values.length === 1 && holdsSecret(name, { kind: "any" }, values[0]));
  const around: Shape = { kind: "union", options: parent?.shapes ?? [] };
  const objectName = name.replace(/\.?[^.]*$/, "");
  const { reason, replacement } = deprecated ?? {};
  const env = [...new Set(declarations.flatMap(({ shape }) => envNamesOf(shape)))];
  return {
    description: described.find(({ description }) => description)?.description,
    ...publicDefault(name, declarations, isSecret),
    deprecation: deprecated && {
      level: "warning",
      ...(reason && { reason }),
      ...(replacement && { replacement: replacementName(replacement, objectName, around) }),
    },
    required: needed.length > 0 ? need : undefined,
    isSecret,
    isLiteral: parent?.isLiteral || layers.some(({ literal }) => literal),
    values: hidesValues ? [] : values.map((one) => toPlain(one)),
    env: env.length > 0 ? env : undefined,
    section: declarations.some(isTarget) ? name : (parent?.section ?? ""),
    isClosed: refusals.length > 0 && refusals.every(Boolean),
  };
}

function publicDefault(
  name: string,
  declarations: readonly Declaration[],
  isSecret: boolean,
): Pick<Facts, "defaultValue" | "withheld"> {
  const fallbacks = declarations.flatMap(({ fallback }) => (fallback ? [fallback] : []));
  if (fallbacks.length === 0) return {};
  if (!fallbacks.every((samples) => areAlike(samples))) return { withheld: "computed" };
  const values = fallbacks.map(([value]) => value);
  const shape: Shape = { kind: "union", options: declarations.map((declaration) => declaration.shape) };
  if (isSecret || values.some((value) => holdsSecret(name, shape, value))) return { withheld: "secret" };
  // The options of a union may each have their own.
  return areAlike(values, shape) ? { defaultValue: toPlain(values[0], shape) } : { withheld: "computed" };
}
