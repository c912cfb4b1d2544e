import { ConfigError, LIMITS, type Problem } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import type { Property } from "../property.ts";
import { parseBytes } from "./decode-text.ts";
import { withFrames } from "./syntax-frame.ts";

/** Takes a warning. */
export type Warn = (warning: Problem) => void;

/** How a format is read from text with LF line ends. */
export interface TextFormat {
  parse(text: string, resource: string, onWarning: Warn): Property[][];
  /** How a file is read whose keys or values are not UTF-8. Without it, that is an `encoding` problem. */
  readonly fallback?: "latin1";
  /** Whether a carriage return without a line feed stays in the text, for a format that forbids it. */
  readonly keepsLoneReturn?: boolean;
}

/**
 * Decodes a file and parses it, as every text format does. Bytes that are not UTF-8 do no harm in a
 * comment, and a syntax error gets a frame.
 */
export function parseText(
  format: TextFormat,
  content: string | Uint8Array,
  resource: string,
  onWarning: Warn = () => {},
): Property[][] {
  function parse(decoded: string, warn: Warn): Property[][] {
    const lineEnd = format.keepsLoneReturn ? /\r\n/g : /\r\n?/g;
    const text = decoded.includes("\r") ? decoded.replace(lineEnd, "\n") : decoded;
    try {
      return format.parse(text, resource, warn);
    } catch (error) {
      throw error instanceof ConfigError ? new ConfigError(withFrames(error.problems, text)) : error;
    }
  }

  // The disk gives text for a file that is plain UTF-8, and bytes for any other.
  return typeof content === "string"
    ? parse(checkedText(content, resource), onWarning)
    : parseBytes(format, parse, content, resource, onWarning);
}

/** Text without its byte-order mark. Like bytes, it must be within the limit on files. */
export function checkedText(text: string, resource: string): string {
  checkSize(text, resource);
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

export function checkSize({ length }: string | Uint8Array, resource: string): void {
  if (length <= LIMITS.fileBytes) return;
  const message = `the file is larger than the limit of ${LIMITS.fileBytes} bytes`;
  throw configError("limit", message, { origin: { resource } });
}
