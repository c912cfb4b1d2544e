import { decodeText } from "@propbind/sources";
import { TextLines } from "@propbind/sources/internal";
import type { Value } from "../input/container.ts";
import { type InputFile, refusedAt } from "../input/documents.ts";
import { interpolate, type Scope } from "./interpolate.ts";

/** A comment, a name with or without a value, or else the `wrong` character that starts neither. */
const statementOf = (lead: RegExp, value: RegExp): RegExp =>
  new RegExp(`#[^\\n]*|(?=\\S)(?<lead>${lead.source})(?:${value.source})|(?<wrong>\\S)`, "gmu");

const STATEMENT = statementOf(
  /(?:export[ \t]+)?(?<name>[\p{L}\p{N}_.[\]-]*)[ \t]*(?:(?<sign>[=:])[ \t]*|$)/u,
  /'(?<literal>(?:\\[\s\S]|[^'\\])*)'|"(?<quoted>(?:\\[\s\S]|[^"\\])*)"|(?![ \t'"])(?<bare>[^\n]*)/,
);

/** With `format: raw`, every value counts as one in single quotes. */
const RAW_STATEMENT = statementOf(/(?<name>[^\s=]+)(?:(?<sign>=)|$)/, /(?<literal>[^\n]*)/);

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  '"': '"',
  "\\": "\\",
  $: "$$",
};

/**
 * The variables of an env file as Compose reads it, which is not as dotenv does: `$NAME` is interpolated unless it is
 * in single quotes, a comment needs a space before it, a name alone takes the shell's value, and a stray line is refused.
 * They are added to `variables`, which has those of the files before it.
 */
export function readEnvFile(
  { bytes, resource }: InputFile,
  outer: Scope,
  variables: Map<string, Value>,
  isRaw = false,
): void {
  const file = decodeText(bytes ?? "", resource, "latin1").replace(/\r\n/g, "\n");
  const scope: Scope = { ...outer, lookUp: (name) => outer.lookUp(name) ?? variables.get(name)?.text };
  const lines = new TextLines(file, resource);
  for (const { index, groups = {} } of file.matchAll(isRaw ? RAW_STATEMENT : STATEMENT)) {
    const { lead = "", name, sign, literal, quoted, bare, wrong } = groups;
    const origin = lines.origin(index + lead.length);
    const hint = "Write NAME=value, close every quote, and start a comment with #.";
    if (wrong) throw refusedAt(origin, "cannot be read: Compose refuses this line", hint);
    // A comment has no name, nor has a banner such as `=====`, which Compose accepts.
    if (!name) continue;
    const template =
      quoted?.replace(/\\(.)/g, (pair, key: string) => ESCAPES[key] ?? pair) ??
      bare?.replace(/ #.*/, "").trim();
    const verbatim = isRaw ? literal : literal?.replaceAll("\\'", "'");
    const value = verbatim ?? interpolate(template ?? "", origin, scope);
    const text = sign ? value : outer.lookUp(name);
    if (text !== undefined) variables.set(name, { text, origin });
  }
}
