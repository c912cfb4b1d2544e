// Compose and kubectl read YAML with Go's parsers, which give a value without quotes a type.
import type { Tree } from "@propbind/yaml-loader/internal";
import { textAt } from "./documents.ts";

const INTEGER = /^[-+]?(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;

const plainText = (node: Tree | undefined): string =>
  node?.kind === "scalar" && node.mayHaveType ? node.text : "";

/** The number that a text is to those parsers, as Go prints it: `1.10` is `1.1`, and `010` is `8`. */
function numberIn(text: string): string | undefined {
  const bare = /^[-+\d]/.test(text) ? text.replaceAll("_", "") : text.replace(/(?<=\d)_(?=\d)/g, "");
  const digits = INTEGER.exec(bare)?.[1]?.replace(/^0(?=\d)/, "0o");
  if (digits && BigInt(digits) < 2n ** 64n) return `${bare.startsWith("-") ? "-" : ""}${BigInt(digits)}`;
  const number = FLOAT.test(bare) ? Number(bare) : Number.NaN;
  if (!Number.isFinite(number)) return undefined;
  const isShort = number === 0 || (Math.abs(number) >= 1e-4 && Math.abs(number) < 1e6);
  return isShort ? String(number) : number.toExponential().replace(/(?<=e[-+])\d$/, "0$&");
}

/** The text that Compose makes of a value of `environment`. */
export function composeText(node: Tree): string | undefined {
  const text = plainText(node);
  if (/^(?:True|TRUE|False|FALSE)$/.test(text)) return text.toLowerCase();
  const isDate = /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  return isDate ? `${text} 00:00:00 +0000 UTC` : (numberIn(text) ?? textAt(node));
}

/** Whether kubectl takes a node for a number or a boolean. */
export const lacksQuotes = (node: Tree | undefined): boolean =>
  numberIn(plainText(node)) !== undefined || /^(?:true|false|yes|no|y|n|on|off)$/i.test(plainText(node));
