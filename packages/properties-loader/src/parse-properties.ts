import type { Problem } from "@propbind/problems";
import { type Loader, type Property, parseText } from "@propbind/sources";
import { readDocuments } from "./reader/read-documents.ts";

/**
 * Reads a `.properties` file as Spring Boot does: one array for each document that has properties.
 * Bytes are UTF-8 or UTF-16, or else Latin-1.
 * @example parseProperties("mail.port=587", "application.properties")
 */
export function parseProperties(
  content: string | Uint8Array,
  resource: string,
  onWarning?: (warning: Problem) => void,
): Property[][] {
  return parseText({ parse: readDocuments, fallback: "latin1" }, content, resource, onWarning);
}

/** The loader of `.properties` files. */
export const propertiesLoader: Loader = { extensions: ["properties"], load: parseProperties };
