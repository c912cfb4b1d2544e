import { type Converter, dataSizeConverter, durationConverter, urlConverter } from "@propbind/converters";
import { toKebabCase } from "@propbind/names";
import { isSensitiveName } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import type { Scalar } from "./model.ts";
import { isVariable, type Sample } from "./sample.ts";

/** A name and a value, joined by `=`, where the digits are a label and not an amount. */
const LABEL = /(?:^|[-.])(?:(?:zip|zip-code|postcode|postal-code|phone|pin)=|version=.*\D|id=.{9})/;
/** Names under which digits or `false` are text, and another value may be any word. */
const ID =
  /(?:^|-)(?:ids?|sid|key|version|number|code|account|pass|user|username|name|mode|mask|umask|debug)$/;
/** Names under which one URL is likely the first of several. */
const PLURAL = /(?:origins|urls|uris|hosts|servers|endpoints|nodes|addresses)$/;
/** Names under which `10m` is megabytes, millicores or metres. */
const NOT_TIME = /size|mem|cpu|heap|xm[sx]|buffer|bytes|body|limit|request$|distance|radius/;
/** Names of a number about a secret, such as `password.min-length`. */
const MEASURE =
  /(?:^|[-.])(?:length|size|count|rounds|attempts|ttl|timeout|interval|days|hours|minutes|seconds|sec|ms|wait|lifetime|retries|expires-in|expiry|expiration|age)$/;
/** Names that have a secret's word, but hold the name of a form's field, of a file or of a page. */
const ABOUT_SECRET = /-(?:field|file|alias)$|(?:authorization|reset-password|password-reset)-ur[il]$/;
/** Variables that hold a password in production, even if the folder's example has none. */
const CONNECTION =
  /(?:^|-)(?:(?:database|db|postgres|mysql|mongo(?:db)?|redis|amqp|rabbitmq|smtp)-ur[il]|connection-string)$/;

const nameOf = ({ steps }: Sample): string => steps.map(({ text }) => toKebabCase(text)).join(".");

/**
 * The type that all values of a key have in common, or else text. With `asWritten`, only the types that
 * the file's own syntax has are used, and several of them make a union: that is what node-config gives.
 */
export function scalarKinds(samples: readonly Sample[], asWritten: boolean): Scalar[] {
  const seen = samples.map((sample) => kindOf(sample, asWritten));
  // A variable is text to the code that reads it, so it gets a type only if every file spells that type.
  if (asWritten && samples.some(isVariable)) {
    const [kind = "text"] = new Set(seen).size === 1 ? seen : [];
    const isAmount = kind !== "text" && !samples.some((one) => isSecret(one, kind) || ID.test(nameOf(one)));
    return [isAmount ? kind : "text"];
  }
  const kinds = new Set(seen.flatMap((kind) => kind ?? []));
  if (kinds.has("number")) kinds.delete("integer");
  // A variable in the format `json` has the type that the files show, if they show one.
  if (kinds.size > 1) kinds.delete("json");
  const [kind = "text"] = kinds.size > 1 ? [] : kinds;
  // A null says nothing about what a later file puts there, and a password of digits may be followed by one of letters.
  const isOpen =
    kinds.size === 0
      ? samples.some(({ property }) => property?.empty === "null")
      : kind === "number" && samples.some((one) => isSecret(one, kind));
  if (asWritten && isOpen) return ["unknown"];
  if (kinds.size < 2 || !asWritten) return [kind];
  // A union would read the text "5432" as a number. An untyped field keeps what each file wrote.
  const looksTyped = ({ isQuoted, text = "" }: Sample): unknown =>
    isQuoted && /^(?:-?[\d.]+|true|false|yes|no|on|off)$/i.test(text);
  if (samples.some(looksTyped)) return ["unknown"];
  return (["number", "boolean", "text"] as const).filter((one) => kinds.has(one));
}

/** Whether a sample whose key has the type `kind` must be kept secret. A switch or an amount is no secret. */
export function isSecret(sample: Sample, kind: Scalar = kindOf(sample, false) ?? "text"): boolean {
  if (sample.property?.sensitive) return true;
  if (kind === "boolean") return false;
  const name = nameOf(sample);
  // `token-expiry: 1d` is an amount, but `password: 1d` only looks like one.
  if (kind === "duration" || kind === "dataSize") return isSensitiveName(name.replace(/.*[-.]/, ""));
  if ((kind === "integer" || kind === "number") && MEASURE.test(name)) return false;
  if (sample.holdsSecret || (isVariable(sample) && CONNECTION.test(name))) return true;
  if (/(?:^|[-.])auth$/.test(name)) return true;
  return !ABOUT_SECRET.test(name) && [name, sample.mapping?.variable ?? ""].some(isSensitiveName);
}

/** What one value looks like, or undefined if it says nothing about its type. */
export function kindOf(sample: Sample, asWritten: boolean): Scalar | undefined {
  const { text, property, isQuoted, mapping } = sample;
  if (!property) return mapping?.format;
  if (text === undefined || (text.trim() === "" && !(asWritten && isQuoted))) return undefined;
  if (asWritten && property.type) return property.type;
  if (isQuoted || /\$\{random\.(?!int)/.test(property.value)) return "text";
  if (/^(?:true|false)$/.test(asWritten ? text : text.toLowerCase())) return "boolean";

  const name = nameOf(sample);
  const isLabel = LABEL.test(`${name}=${text}`);
  const isTyped = (asWritten && !isVariable(sample)) || /\.(?:jsonc?|toml)$/.test(property.origin.resource);
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text)) {
    const isWhole = /^-?\d+$/.test(text);
    const isExact = isWhole ? Number.isSafeInteger(Number(text)) : Number.isFinite(Number(text));
    const isDoubtful = isLabel || ![String(Number(text)), `${Number(text)}.0`].includes(text);
    if (!isExact || (isDoubtful && !isTyped)) return "text";
    if (asWritten) return isTyped || String(Number(text)) === text ? "number" : "text";
    return isWhole ? "integer" : "number";
  }
  if (asWritten) return "text";
  const isTime =
    /^(?:PT?\d\w+|\d[\d.]* ?[a-z][\da-z]*)$/.test(text) && !(/\dm$/.test(text) && NOT_TIME.test(name));
  if (isTime && !isLabel && accepts(durationConverter(), text)) return "duration";
  if (/^[\d.]+ ?(?:[KMGT]i?B|[kmgt]b)$/.test(text) && accepts(dataSizeConverter(), text)) return "dataSize";
  // MongoDB's address has several hosts in production, which makes it no URL.
  const isUrl = /^(?!mongodb:)[a-z][a-z\d+.-]*:\/\/[^\s,;*{}<>$]+$/.test(text) && !PLURAL.test(name);
  return isUrl && accepts(urlConverter(), text) ? "url" : "text";
}

const accepts = (converter: Converter, text: string): boolean =>
  unlessThrown(() => converter.convert(text)) !== undefined;
