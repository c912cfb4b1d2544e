import type { ValueNode } from "@propbind/sources";
import { isVariable } from "@propbind/sources/internal";
import { outcomeOf } from "../../shape/shape.ts";
import type { Doubt } from "./doubts.ts";

/** A text that means something else for the type of its field than it seems to. */
export const VALUE_DOUBTS: readonly Doubt[] = [
  // A secret that a deployment forgot, or whose file was emptied, would let an empty password through.
  {
    code: "blank-secret",
    message: "is a secret, and is blank",
    hint: "Set it, or remove it. With the option blankIsUnset, a blank secret counts as unset.",
    types: ["string"],
    pattern: /^\s*$/,
    applies: ({ place: { shape, value, winner } }) =>
      shape.sensitive && shape.required && value !== null && !isWrittenEmpty(winner as ValueNode),
  },
  // `region: null` is meant to leave the default, while `region:` may be meant as empty text.
  {
    code: "null-value",
    message: "is null, which a text field reads as empty text",
    hint: "Remove the key, make the field nullable, or pass the option blankIsUnset.",
    types: ["string"],
    applies: ({ place: { property, value, shape } }) =>
      property?.empty === "null" &&
      value !== null &&
      !shape.sensitive &&
      (property.written === "null" || property.origin.line === undefined),
  },
  // Without a type, `false` stays text, and JavaScript takes any text for true.
  {
    code: "untyped-value",
    message: "is false in its source, but has no type in the schema, so it is text and counts as true",
    hint: "Give it a type, or pass the option keepTypes.",
    types: ["any"],
    applies: ({ place: { value, property } }) =>
      property?.type === "boolean" && /^f/i.test(typeof value === "string" ? value : ""),
  },
  // Behind a pipe, `z.coerce.boolean()` gets text.
  {
    code: "two-readings",
    message: "is read as true, since z.coerce.boolean() takes any text for true",
    hint: "Write true or false. In the schema, use z.boolean() without the pipe.",
    pattern: /^(?!\s*(?:true|on|yes|1|)\s*$)/i,
    applies: ({ place: { shape, value } }) =>
      shape.coercesText && Object(outcomeOf(shape.check, value)).value === true,
  },
  // Many tools write months as `M` and minutes as `m`.
  {
    code: "two-readings",
    message: "has the unit M, which is read as minutes, not as months",
    hint: "Write m for minutes. For months, count days or use a period.",
    types: ["duration"],
    pattern: /^\s*[\d.]+\s*M\s*$/,
  },
  // A file mode such as `0644` is octal to YAML 1.1, to shells and to most readers.
  {
    code: "two-readings",
    message: "starts with a zero, and is read as a decimal number, not as an octal one",
    hint: "Write it in decimal without the zero, or bind it as text.",
    types: ["integer", "number", "bigint"],
    pattern: /^\s*0+[1-7][0-7]+\s*$/,
  },
  // A URL ends at its `#`, so whatever parses this text will lose the host.
  {
    code: "two-readings",
    message: "is a URL with a # in its password, where the URL then ends",
    hint: "Write %23 for the #.",
    types: ["string", "url"],
    pattern:
      /^(?!https?:\/\/(?:[\w.-]+:\d+#\/|(?:localhost|[\w-]+\.[\w.-]+):\d+#))[a-z][\w+:-]*:\/\/[^/\s:#]*:[^/\s#]*#[^@\s]*@/i,
  },
];

/** A config file that says `""` means it. A blank line of `.env` is more often one of a template that nobody filled in. */
function isWrittenEmpty(node: ValueNode): boolean {
  const { value, empty, origin, aliasOf } = node.property;
  return value === "" && !empty && !aliasOf && origin.line !== undefined && !isVariable(node);
}
