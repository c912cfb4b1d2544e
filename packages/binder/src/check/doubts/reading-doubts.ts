import type { Property, PropertySource } from "@propbind/sources";
import { traitsOf } from "@propbind/sources/internal";
import { holds } from "../../session/nodes.ts";
import type { Place } from "../../session/place.ts";
import type { Reader } from "../../session/reader.ts";
import type { Doubt } from "./doubts.ts";

export const HOW_TO_DECRYPT =
  "Start the application through the tool that decrypts it, and give that tool its key.";

/** What went wrong on the way from the writer to the text: in a shell, an editor or a tool that did not run. */
export const READING_DOUBTS: readonly Doubt[] = [
  // `docker run --env-file`, `cmd.exe` and `.properties` files have no quoting, so quotes stay in the value.
  {
    code: "kept-quotes",
    message: "has quotes around it, which are part of the value",
    hint: "Remove the quotes where it is set. If they belong there, mark the field as literal.",
    applies({ text, chain, type, place }) {
      if (place.parent?.winner || !chain.some(({ value }) => /["'“‘]/.test(value))) return false;
      // No format has curly quotes. Around a sentence they may be meant.
      if (/^[“‘][^\s“‘]*[”’]$/.test(text)) return true;
      return chain.find((property) => {
        const { value } = property;
        if (!hasNoQuoting(property, place) || CSP_KEYWORD.test(value)) return false;
        if (type === "list") return /^(["']).*\1$|^“.*”$/s.test(value) || hasQuotedItem(place);
        // In `'a' or 'b'` and `"Ada" <ada@example.org>, "Bob"`, the quotes are not around the whole.
        return /^(?:"[^"]*"|'[^']*'|[“‘][^“‘]*[”’])$/.test(value);
      });
    },
  },
  // The value, or what one of its placeholders stands for, was never decrypted.
  {
    code: "ciphertext",
    message: "is still encrypted",
    hint: HOW_TO_DECRYPT,
    // An item of a comma list has no property of its own, and the list has been warned of if it starts so.
    applies: ({ text, chain, place }) =>
      place.parent?.winner
        ? isCiphertext(text) && !isCiphertext(place.parent.text ?? "")
        : isCiphertext(text) || chain.slice(1).find(({ value }) => isCiphertext(value)),
  },
  // The loader has seen backslashes that it had to read as escapes, as in a Windows path or a regular expression.
  {
    code: "lost-backslash",
    message: "has backslashes that look like part of the text, but each was read as an escape",
    hint: "Write two backslashes, or / in a path. In YAML and .env, single quotes keep them too.",
    blames: ({ doubt }) => doubt === "backslash",
  },
  // The loader has fallen back to Latin-1 for bytes that do not read as words in it.
  {
    code: "encoding",
    message: "was read as Latin-1, since the file is not UTF-8, but is probably in another code page",
    hint: "Save the file as UTF-8.",
    blames: ({ doubt }) => doubt === "latin1",
  },
  // Repeating a flag makes a list, where most programs would let the last one win.
  {
    code: "repeated-flag",
    message: "takes one value, but its flag is given more than once, so the values are joined with commas",
    hint: "Give the flag once.",
    blames: ({ doubt }, { type, place }) => doubt === "repeated" && type !== "list" && !place.parent?.winner,
  },
];

/** A Content Security Policy writes its keywords in quotes. */
const CSP_KEYWORD = /^'(?:self|none|unsafe-|strict-|wasm-|report-|nonce-|sha\d)/;

/** A variable, a secret file, an argument or a `.properties` file. In other formats, a second pair of quotes is meant. */
const hasNoQuoting = (property: Property, { reader }: Place): boolean =>
  property.noQuoting || (!property.aliasOf && isPassed(property, reader));

/** Whether a property is a variable of the process, a secret's file or an argument. */
export function isPassed(property: Property, { sources, placeholderSources }: Reader): boolean {
  if (property.origin.line !== undefined) return false;
  const hasArgument = (source: PropertySource): boolean =>
    traitsOf(source).isArguments === true && holds(source, property);
  return property.literal === true || sources.some(hasArgument) || placeholderSources.some(hasArgument);
}

/** `a,"b"`. A list in brackets has a doubt of its own. */
const hasQuotedItem = ({ text = "", children = [] }: Place): boolean =>
  !/^\s*[[({]/.test(text) && children.some((item) => /^"[^"]*"$/.test(item.text ?? ""));

/** The forms of dotenvx, sops, Spring Cloud's `{cipher}`, Jasypt, Ansible Vault and Vault's transit engine. */
export const isCiphertext = (text: string): boolean =>
  /^(?:encrypted:[A-Za-z\d+/]{16}|ENC\[[A-Z\d_]+,|\{cipher\}|ENC\([\w+/=-]{8,}\)$|\$ANSIBLE_VAULT;|vault:v\d+:)/.test(
    text,
  );
