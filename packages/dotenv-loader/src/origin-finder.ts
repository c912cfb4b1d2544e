import type { Origin } from "@propbind/problems";

/** Turns offsets into origins. They must be asked for in rising order, which keeps it to one pass. */
export function originFinder(text: string, resource: string): (offset: number) => Origin {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { resource, line, column: offset - lineStart + 1 };
  };
}
