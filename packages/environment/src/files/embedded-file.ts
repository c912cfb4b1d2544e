import type { Problem } from "@propbind/problems";
import type { Loader, Property } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";

/** A config file as `propbind embed` writes it: parsed, so that reading it takes no loader. */
export interface EmbeddedFile {
  /** The version of this layout. */
  readonly embedded: number;
  /** The extensions that the `loaders` option added. The search looks for them without those loaders. */
  readonly extensions?: readonly string[];
  /** For each document, a row for each property: key, value, line, column, and any further members. */
  readonly documents: readonly (readonly (readonly unknown[])[])[];
  /** For code frames, the start of each line that has a value. Comments are left out. */
  readonly lines: Readonly<Record<number, string>>;
  readonly warnings?: readonly Problem[];
}

type Row = readonly [key: string, value: string, line: number, column: number, more?: Partial<Property>];

const VERSION = 1;

export const isEmbedded = (content: unknown): content is EmbeddedFile =>
  (content as EmbeddedFile | undefined)?.embedded === VERSION;

/** The layout of what a loader read from a file. */
export function embeddedFile(
  resource: string,
  documents: readonly (readonly Property[])[],
  lineOf?: (number: number) => string | undefined,
): EmbeddedFile {
  const lines: Record<number, string> = {};
  const rowOf = ({ key, value, origin, noQuoting: _ofFormat, ...rest }: Property): Row => {
    const { line = 0, column = 0 } = origin;
    const isPosition = origin.resource === resource && line > 0 && column > 0;
    const start = isPosition ? lineOf?.(line)?.slice(0, column) : undefined;
    if (start !== undefined && start.length >= (lines[line]?.length ?? 0)) lines[line] = start;
    const more = isPosition ? rest : { ...rest, origin };
    return Object.keys(more).length > 0 ? [key, value, line, column, more] : [key, value, line, column];
  };
  return { embedded: VERSION, documents: documents.map((properties) => properties.map(rowOf)), lines };
}

/** Gives what the file's loader gave, and repeats its warnings. */
export function documentsOf(
  file: EmbeddedFile,
  loader: Loader,
  resource: string,
  onWarning: Warn,
): Property[][] {
  // `noQuoting` is not stored. It follows from the format, so modules of earlier releases get it too.
  const ofFormat = loader.extensions.includes("properties") && { noQuoting: true };
  for (const warning of file.warnings ?? []) onWarning(warning);
  return (file.documents as readonly (readonly Row[])[]).map((rows) =>
    rows.map(([key, value, line, column, more]) => ({
      key,
      value,
      origin: { resource, line, column },
      ...ofFormat,
      ...more,
    })),
  );
}
