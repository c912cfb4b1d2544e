import { decodeText } from "@propbind/sources";
import { TextLines } from "@propbind/sources/internal";
import type { Value } from "../input/container.ts";
import type { InputFile } from "../input/documents.ts";
import { interpolate, type Scope } from "./interpolate.ts";

/** One line of an env file, or several if its value is in quotes: the lead, the name, and the value in one of three forms. */
const ASSIGNMENT =
  /^([ \t]*(?:export[ \t]+)?([\w.[\]-]+)[ \t]*)(?:([=:][ \t]*)(?:'((?:\\'|[^'])*)'|"((?:\\[\s\S]|[^"\\])*)"|(.*))|$)/gm;

/** The same groups for `format: raw`, where every value counts as one in single quotes. */
const RAW_ASSIGNMENT = /^(([\w.-]+))(=)(.*)/gm;

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  '"': '"',
  "\\": "\\",
  $: "$$",
};

/**
 * The variables of an env file as Compose reads it, which is not as dotenv does: `$NAME` is interpolated unless it is
 * in single quotes, a comment needs a space before it, and a name alone takes the shell's value.
 */
export function readEnvFile({ bytes, resource }: InputFile, outer: Scope, isRaw = false): Map<string, Value> {
  const file = decodeText(bytes ?? "", resource, "latin1").replace(/\r\n/g, "\n");
  const variables = new Map<string, Value>();
  const scope: Scope = { ...outer, lookUp: (name) => outer.lookUp(name) ?? variables.get(name)?.text };
  const lines = new TextLines(file, resource);
  for (const match of file.matchAll(isRaw ? RAW_ASSIGNMENT : ASSIGNMENT)) {
    const [, lead = "", name = "", sign, literal, quoted, bare] = match;
    const origin = lines.origin(match.index + lead.length + (sign?.length ?? 0));
    const written =
      quoted?.replace(/\\(.)/g, (pair, key: string) => ESCAPES[key] ?? pair) ??
      bare?.replace(/ #.*/, "").trimEnd();
    const text =
      written === undefined
        ? ((isRaw ? literal : literal?.replaceAll("\\'", "'")) ?? outer.lookUp(name))
        : interpolate(written, origin, scope);
    if (text !== undefined) variables.set(name, { text, origin });
  }
  return variables;
}
