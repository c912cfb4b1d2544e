import type { ConfigError, Origin } from "@propbind/problems";
import { configError, unlessThrown } from "@propbind/problems/internal";
import { checkedText, checkSize } from "./parse-text.ts";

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
export function decodeDamaged(content: Uint8Array, resource: string): { text: string; isDamaged: boolean } {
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

export const notUtf8 = (origin: Origin): ConfigError => unreadable("the file is not valid UTF-8", origin);

function unreadable(message: string, origin: Origin): ConfigError {
  return configError("encoding", message, { origin, hint: "Save the file as UTF-8." });
}
