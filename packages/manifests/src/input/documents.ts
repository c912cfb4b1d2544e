import { readFileSync, statSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { ConfigError, LIMITS, type Origin, type Problem, renderOrigin } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import { decodeText } from "@propbind/sources";
import { readTrees, type Tree } from "@propbind/yaml-loader/internal";

/** A file that a manifest or a flag names. */
export interface InputFile {
  /** Undefined if there is no such regular file. */
  readonly bytes: Uint8Array | undefined;
  /** Its path as reports show it. */
  readonly resource: string;
  /** Where the paths in it start. */
  readonly folder: string;
}

/** A document of a manifest, or one node in it. */
export interface Part {
  readonly tree: Tree;
  /** The whole document. */
  readonly root: Tree;
  /** Where the paths in it start. */
  readonly folder: string;
  readonly lines: readonly string[];
}

/** An action of Go's templates. In a file that parses, only Helm's own objects tell that it was to be rendered. */
const ACTION = /\{\{-?\s*[.$a-z/]/;
const HELM_ACTION = /\{\{-?\s*(?:\$?\.(?:Values|Release|Chart)\b|(?:include|template) ")/;

/** The input cannot be used at all. `message` completes a sentence about the place. */
export const refusedAt = (origin: Origin, message: string, hint = "Mend the file."): UsageError =>
  new UsageError(`${renderOrigin(origin)} ${message}`, hint);

const unrendered = (origin: Origin): UsageError =>
  refusedAt(
    origin,
    "is a Helm template that has not been rendered",
    "Render it first: helm template . --skip-tests | propbind check config.ts --manifest -",
  );

/** Refuses a text that Helm was to fill in. */
export function checkRendered(text: string, origin: Origin): void {
  if (HELM_ACTION.test(text)) throw unrendered(origin);
}

/** The documents of a file, which is YAML or JSON. A missing file has none. */
export function documentsIn({ bytes, resource, folder }: InputFile): Part[] {
  if (bytes && bytes.length > LIMITS.fileBytes) throw tooLarge(resource);
  let lines: readonly string[] = [];
  try {
    lines = decodeText(bytes ?? "", resource).split(/\r\n?|\n/);
    return readTrees(lines.join("\n"), resource).map((root) => ({ tree: root, root, folder, lines }));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const [{ message, origin = { resource }, hint }] = error.problems as [Problem];
    const near = (line: string, i: number): boolean =>
      Math.abs(i + 1 - (origin.line ?? 0)) < 3 && ACTION.test(line);
    const action = lines.findIndex((line, i) => HELM_ACTION.test(line) || near(line, i));
    if (action >= 0) throw unrendered({ resource, line: action + 1 });
    throw refusedAt(origin, `cannot be read: ${message}`, hint);
  }
}

/** Reads a file. Reports show its path from the folder `project`. */
export function fileAt(path: string, project: string): InputFile {
  const resource = relative(project, path).replaceAll(sep, "/");
  return { bytes: bytesAt(path, resource), resource, folder: dirname(path) };
}

function bytesAt(path: string, resource: string): Uint8Array | undefined {
  try {
    const stats = statSync(path);
    if (stats.size > LIMITS.fileBytes) throw tooLarge(resource);
    return stats.isFile() ? readFileSync(path) : undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw code ? new UsageError(`${resource} cannot be read: ${code}`, "Check its permissions.") : error;
  }
}

const tooLarge = (resource: string): UsageError =>
  new UsageError(
    `${resource} is larger than the limit of ${LIMITS.fileBytes} bytes`,
    "Split it, and pass each part.",
  );

/** The node at some keys below a node. A null counts as absent. */
export function at(tree: Tree | undefined, ...keys: string[]): Tree | undefined {
  const found = keys.reduce((node, key) => (node?.kind === "map" ? node.entries.get(key) : undefined), tree);
  return found?.kind === "scalar" && found.isNull ? undefined : found;
}

export function textAt(tree: Tree | undefined, ...keys: string[]): string | undefined {
  const node = at(tree, ...keys);
  if (node && node.kind !== "scalar")
    throw refusedAt(node.origin, "cannot be read: it must be a single value");
  return node?.text;
}

export function itemsAt(tree: Tree | undefined, ...keys: string[]): readonly Tree[] {
  const node = at(tree, ...keys);
  if (node && node.kind !== "list") throw refusedAt(node.origin, "cannot be read: it must be a list");
  return node?.items ?? [];
}

export function entriesAt(tree: Tree | undefined, ...keys: string[]): [string, Tree][] {
  const node = at(tree, ...keys);
  if (node && node.kind !== "map") throw refusedAt(node.origin, "cannot be read: it must be a mapping");
  return [...(node?.entries ?? [])];
}

/** For a file that is written as a block of YAML, how far its lines are indented in the manifest. */
export function indentOf({ line = 0, column = 1 }: Origin, { lines }: Part): number | undefined {
  if (!/^(?:[&!]\S* +)*\|/.test(lines[line - 1]?.slice(column - 1) ?? "")) return undefined;
  return lines.find((text, i) => i >= line && text.trim() !== "")?.search(/\S/);
}

export const tooLong = (origin: Origin): UsageError =>
  refusedAt(origin, `expands to more than the limit of ${LIMITS.expandedValue} characters`);
