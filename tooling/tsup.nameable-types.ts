import { existsSync, readFileSync, writeFileSync } from "node:fs";

/**
 * Makes the declarations of each entry import those of the main one. Under `declaration: true`, TypeScript must
 * name a type such as `Duration` through an entry that exports it, and it knows only those that the program has read.
 */
export function linkToMainTypes(entries: readonly string[]): void {
  process.once("beforeExit", () => {
    for (const entry of entries)
      for (const format of ["", "c"]) {
        const file = `dist/${entry}.d.${format}ts`;
        if (existsSync(file))
          writeFileSync(file, `import './index.${format}js';\n${readFileSync(file, "utf8")}`);
      }
  });
}
