import type { Problem } from "@propbind/problems";
import { type Loader, type Property, parseText } from "@propbind/sources";
import { readVariables } from "./reader/read-variables.ts";

/**
 * Reads a `.env` file as dotenv does: one document, or none if nothing is assigned.
 * `${...}` is not expanded. Where that reading may surprise, `onWarning` is told the line.
 * @example parseDotenv("MAIL_PORT=587", ".env")
 */
export function parseDotenv(
  content: string | Uint8Array,
  resource: string,
  onWarning?: (warning: Problem) => void,
): Property[][] {
  return parseText({ parse: readVariables }, content, resource, onWarning);
}

/** The loader of `.env` files. */
export const dotenvLoader: Loader = { extensions: ["env"], load: parseDotenv };
