import { ConfigError, type Origin, type Problem } from "@propbind/problems";
import { configError, unlessThrown } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import { checkedText, checkSize, type TextFormat, type Warn } from "./parse-text.ts";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "utf-32";

/**
 * The text of a file: UTF-8 or UTF-16, with or without a mark. Line ends are left as they are.
 * Other bytes are an `encoding` problem, unless the format allows Latin-1 as a `fallback`.
 */
export function decodeText(content: string | Uint8Array, resource: string, fallback?: "latin1"): string {
  if (typeof content === "string") return checkedText(content, resource);
  const { text, isDamaged } = decodeDamaged(content, resource);
  if (!isDamaged) return text;
  const isMarked = content[0] === 0xef && content[1] === 0xbb;
  const latin1 = fallback && !isMarked ? decodeLatin1(content) : undefined;
  if (latin1 === undefined) throw notUtf8(endOf(validStart(content, "utf-8"), resource));
  return latin1;
}

/** Decodes as `decodeText` does, but reads each byte that is not UTF-8 as U+FFFD, and tells if there was one. */
function decodeDamaged(content: Uint8Array, resource: string): { text: string; isDamaged: boolean } {
  checkSize(content, resource);
  const encoding = detect(content);
  if (encoding === "utf-32") throw unreadable("the file is UTF-32", endOf("", resource));
  const strict = decodeStrictly(content, encoding);
  if (strict === undefined && encoding !== "utf-8") {
    const origin = endOf(validStart(content, encoding), resource);
    throw unreadable(`the file is not valid ${encoding.toUpperCase()}`, origin);
  }
  const text = strict ?? decoder(encoding, false).decode(content);
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    const origin = endOf(text.slice(0, nul), resource);
    throw unreadable("the file holds NUL bytes: it is binary, or mixes encodings", origin);
  }
  return { text: checkedText(text, resource), isDamaged: strict === undefined };
}

/** Every format starts with an ASCII character, so UTF-16 without a byte-order mark shows by its zero byte. */
function detect([a, b, c, d]: Uint8Array): Encoding {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== undefined)) return "utf-16be";
  return "utf-8";
}

/** Jest's jsdom hides the global `TextDecoder`, but it runs on Node, which has one. */
function decoder(encoding: Encoding, fatal: boolean): InstanceType<typeof TextDecoder> {
  const Decoder: typeof TextDecoder =
    globalThis.TextDecoder ?? Reflect.get(globalThis, "process").getBuiltinModule("util").TextDecoder;
  return new Decoder(encoding, { fatal });
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding, stream = false): string | undefined {
  const strict = decoder(encoding, true);
  return unlessThrown(() => strict.decode(bytes, { stream }));
}

/** What Windows puts at 0x80 to 0x9f, where Latin-1 has only control characters. Node versions disagree. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Gives up on a file that also has UTF-8 letters: either reading would garble some of it. */
function decodeLatin1(bytes: Uint8Array): string | undefined {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  if (/[\xc2\xc3][\x80-\xbf]/.test(text)) return undefined;
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The text before the first bad byte, found by halving. */
function validStart(bytes: Uint8Array, encoding: Encoding): string {
  let text = "";
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >> 1;
    const decoded = decodeStrictly(bytes.subarray(0, middle), encoding, true);
    if (decoded === undefined) bad = middle;
    else [good, text] = [middle, decoded];
  }
  return text;
}

function endOf(text: string, resource: string): Origin {
  const lines = text.split(/\r\n?|\n/);
  return { resource, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

const notUtf8 = (origin: Origin): ConfigError => unreadable("the file is not valid UTF-8", origin);

function unreadable(message: string, origin: Origin): ConfigError {
  return configError("encoding", message, { origin, hint: "Save the file as UTF-8." });
}

/** What a byte that is not UTF-8 is read as. */
const DAMAGE = "\ufffd";

/** Decodes bytes and parses their text. Those that are not UTF-8 do no harm in a comment. */
export function parseBytes(
  format: TextFormat,
  parse: (text: string, onWarning: Warn) => Property[][],
  content: Uint8Array,
  resource: string,
  onWarning: Warn,
): Property[][] {
  const { text, isDamaged } = decodeDamaged(content, resource);
  if (!isDamaged) return parse(text, onWarning);

  const lines = text.split(/\r\n?|\n/);
  const damageOn = ({ line = 1 }: Partial<Origin> = {}): Origin | undefined => {
    const column = (lines[line - 1]?.indexOf(DAMAGE) ?? -1) + 1;
    return column > 0 ? { resource, line, column } : undefined;
  };
  const warnings: Problem[] = [];
  let documents: Property[][];
  try {
    documents = parse(text, (warning) => warnings.push(warning));
  } catch (error) {
    // The byte may be the cause of a mistake on its line, as a curly quote or a no-break space is.
    const origin = !format.fallback && error instanceof ConfigError && damageOn(error.problems[0]?.origin);
    throw origin ? notUtf8(origin) : error;
  }
  const damaged = firstDamaged(documents.flat());
  if (!damaged) {
    for (const warning of warnings) onWarning(warning);
    return documents;
  }
  if (!format.fallback) throw notUtf8(damageOn(damaged.origin) ?? damaged.origin);
  return parse(decodeText(content, resource, format.fallback), onWarning).map((properties) =>
    properties.map((one) => (isOtherCodePage(one.value) ? { doubt: "latin1", ...one } : one)),
  );
}

function firstDamaged(properties: readonly Property[]): Property | undefined {
  for (const property of properties)
    for (let one: Property | undefined = property; one; one = one.earlier)
      if (one.key.includes(DAMAGE) || one.value.includes(DAMAGE)) return one;
  return undefined;
}

/** What Windows-1252 gives for the bytes above ASCII. */
const HIGH = String.raw`\x80-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ`;
const LETTER = "À-ÖØ-öø-ÿŠŒŽšœžŸ";

/** What text in another code page looks like once it is read as Latin-1, and no Western language does. */
const SIGNS = [
  // Cyrillic, Greek, Hebrew, Arabic and East Asian text has words, or whole values, with no ASCII letter.
  `(?<![a-zA-Z${LETTER}])[${LETTER}]{3,}(?![a-zA-Z${LETTER}])`,
  `[${LETTER}]{5}`,
  `^(?=[^a-zA-Z]*$)[^${LETTER}]*(?:[${LETTER}][^\\0-\\x7f\\xa0»”’…]|(?<=[^\\0-\\x7f\\xa0«“„‘¿¡])[${LETTER}])`,
  // Central European and DOS letters become symbols inside words.
  `[a-zA-Z${LETTER}](?:[³¹¿±¶¾¼¡£¥¯¦¬„”‚†‡ˆ‰][a-z${LETTER}]{2}|[a-z${LETTER}](?:[¹¿±¶¾¼Ÿ]|³[a-z])|[a-z]{2}³)|[£¥³¯][${LETTER}]`,
  // Shift JIS starts most characters with one of these bytes.
  `[\\x80-\\x9f]|[‚ƒ][${HIGH}]|ƒ.ƒ`,
];

/** Whether text that was read as Latin-1 was probably saved in another code page. */
function isOtherCodePage(text: string): boolean {
  return /[\x80-\u2122]/.test(text) && new RegExp(SIGNS.join("|")).test(text.slice(0, 1000));
}
