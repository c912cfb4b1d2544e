import { escapeControl } from "@propbind/problems";
import type { Plain } from "../model/default-value.ts";
import type { Outline } from "../model/outline.ts";

/** A default as the quoted text of a variable. It is empty if one variable cannot hold the value. */
export function variableText(value: Plain | undefined, outline: Outline | undefined): string {
  if (typeof value !== "object") return quote(String(value ?? ""), outline?.isLiteral);
  const list = outline?.shapes.find((shape) => shape.kind === "list");
  // Only a list's text is split. A property of the additional metadata has no shape to tell.
  if (!Array.isArray(value) || (outline && !list)) return "";
  const delimiter = list?.delimiter ?? ",";
  const readsBack = (item: Plain): boolean =>
    typeof item !== "object" && String(item).split(delimiter)[0]?.trim() === String(item);
  return value.every(readsBack) ? quote(value.join(delimiter), outline?.isLiteral) : "";
}

/** Quotes text so that it stays on one line and reads back the same. It is empty if no quoting can do that. */
function quote(text: string, isLiteral = false): string {
  if (/^[\w.,:/@%+=-]*$/.test(text)) return text;
  const isPrintable = (part: string): boolean => escapeControl(part) === part && !part.endsWith("\\");
  if (isPrintable(text) && !text.includes("'")) return `'${text}'`;
  if (/["\\]/.test(text) || !isPrintable(text.replaceAll("\n", ""))) return "";
  return `"${(isLiteral ? text : text.replaceAll("${", "\\${")).replaceAll("\n", "\\n")}"`;
}
