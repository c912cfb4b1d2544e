import type { Property, Resolution, ValueNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import type { Shape } from "../shape/shape.ts";
import type { Place } from "./place.ts";

/** What is wrong with a value, before masking. */
export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
  /** What a message from the user's code or another library may quote: this place's text, or any value. */
  readonly mayQuote?: "own" | "any" | undefined;
  /** Stands in for the message about a sensitive value. */
  readonly discreet?: string;
  /** The value is not the trouble, and could be a secret under a wrong name. */
  readonly hideValue?: boolean;
  readonly suggestion?: string | undefined;
  /** Why a placeholder cannot be resolved. The report makes the message from it. */
  readonly failure?: Resolution["failure"];
}

/**
 * A fault at the place that gives its name, origin and value. What is sensitive is known only when everything has
 * been bound, so findings become problems last.
 */
export type Finding = Fault & { readonly place: Place };

/** Whether a value cannot be converted, which a fallback and `ignoreInvalidFields` excuse. As in Spring, a list with a gap counts. */
export const isUnconvertible = ({ code, place }: Finding): boolean =>
  (code === "conversion" && !place.property?.flag) || code === "unbound-elements";

/** Something that selecting or the walk has met, and that a finished place no longer shows. A check may warn of it. */
export type Note = { readonly place: Place } & (
  | {
      /** The node was passed over: it is a Kubernetes link, text where keys belong, or a variable below a map's key. */
      readonly kind: "service-link" | "section-text" | "long-key";
      readonly node: ValueNode;
    }
  | {
      /**
       * The node lost, though it is another spelling of the winner, the winner's `NAME_FILE`, the field's own variable,
       * or the variable of a field in a section for which a lower source has null or one value.
       */
      readonly kind: "rival" | "unread-file" | "own-variable" | "switched-off";
      readonly node: ValueNode;
      readonly winner: Property;
    }
  | { readonly kind: "deprecated"; readonly node: ValueNode; readonly replacement: string | undefined }
  | {
      /** The place is a variant's tag and is not set, so the node, a variable for one of the variant's fields, sets nothing. */
      readonly kind: "untagged";
      readonly node: ValueNode;
      readonly hint: string;
    }
  | {
      /** One of these options of a union has won. */
      readonly kind: "options";
      readonly options: readonly Shape[];
    }
  | { readonly kind: "preprocess"; readonly doubt: Fault }
);

export const startsLikeJson = (text: string): boolean => /^\s*\[?\s*\{/.test(text);

/** Why a node's text stands where keys belong, if it looks like JSON or a key with its value that went wrong. */
export function separatorHint(node: ValueNode, text: string): string | undefined {
  if (startsLikeJson(text))
    return "As JSON it is not valid: names and texts need double quotes, and no comma may come last.";
  if (!/^[\w.-]+ ?[:=](?!\/\/)/.test(text)) return undefined;
  return isVariable(node)
    ? 'A variable holds keys as JSON, such as {"name":"value"}.'
    : "In YAML, a key needs a colon and a space before its value.";
}
