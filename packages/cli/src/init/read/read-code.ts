import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import { codeFiles } from "./code-files.ts";
import { variablesIn } from "./code-variables.ts";
import { dependsOn, sizeOf } from "./folder-files.ts";
import type { Project } from "./project.ts";

/** What a project's code and dependencies tell about its variables. */
export interface Habits extends Pick<Project, "readInCode" | "expands"> {
  /** The `.env` files that it reads, if those are known and are not a load's default ones. */
  readonly envFiles: readonly string[] | undefined;
}

/** The packages that read the `.env` files of profiles. */
const LAYERERS = [
  "dotenv-flow",
  "dotenv-cli",
  "env-cmd",
  "@dotenvx/dotenvx",
  "@nestjs/config",
  "vite",
  "react-scripts",
];

/** The packages that expand `${NAME}` in a `.env` file. dotenv alone leaves it as text. */
const EXPANDERS = ["dotenv-expand", "@dotenvx/dotenvx", "next", "vite", "react-scripts"];

/** Next.js ranks `.env.local` above a profile's file. */
const NEXT_ORDER = [".env", ".env.{profile}", ".env.local", ".env.{profile}.local"];

/** Searches the application's code, but for the module at `out`. */
export function readCode(cwd: string, out: string): Habits {
  const readInCode = new Map<string, string>();
  let expands = dependsOn(cwd, ...EXPANDERS);
  const dotenvUsers: string[] = [];
  for (const path of codeFiles(cwd).filter((one) => one !== out)) {
    const read = (): string =>
      sizeOf(cwd, path) > LIMITS.fileBytes ? "" : readFileSync(join(cwd, path), "utf8");
    const text = unlessThrown(read) ?? "";
    for (const name of variablesIn(text)) if (!readInCode.has(name)) readInCode.set(name, path);
    // The option of @nestjs/config.
    expands ||= /\bexpandVariables:\s*true/.test(text);
    if (/["']dotenv(?:\/config)?["']/.test(text)) dotenvUsers.push(text);
  }
  // Unless it is given a path, dotenv reads `.env` alone.
  const isPlain =
    dotenvUsers.length > 0 &&
    !dotenvUsers.some((text) => /\bconfig\(\s*[^\s)]/.test(text)) &&
    !dependsOn(cwd, ...LAYERERS);
  const names = dependsOn(cwd, "next") ? NEXT_ORDER : isPlain ? [".env"] : undefined;
  return { readInCode, expands, envFiles: names?.map((name) => `optional:${name}`) };
}
