import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import { codeFiles } from "./code-files.ts";
import { variablesIn, withoutComments } from "./code-variables.ts";
import { dependsOn, manifestAbove, sizeOf } from "./folder-files.ts";
import type { Note, Project } from "./project.ts";

/** What a project's code and dependencies tell about its variables. */
export interface Habits extends Pick<Project, "readInCode" | "expands" | "namesEnvFile"> {
  /** The `.env` files that it reads, if those are known and are not a load's default ones. */
  readonly envFiles: readonly string[] | undefined;
  /** Those files without `.env.local`, if the project skips that one where `NODE_ENV` is `test`. A load never skips it. */
  readonly envFilesInTests: readonly string[] | undefined;
}

/**
 * The packages that read more than `.env`, and whether they expand `${NAME}`, which dotenv alone leaves as text.
 * The first row that a project depends on counts. A row without `files` stands for a load's default ones.
 * Bun is no dependency, so the packages of its types stand for it.
 */
const LAYERERS = [
  {
    packages: ["next", "@next/env", "@types/bun", "bun-types"],
    expands: true,
    files: [".env", ".env.{profile}", ".env.local", ".env.{profile}.local"],
    skipsLocalInTests: true,
  },
  { packages: ["vite", "astro", "react-scripts", "dotenv-cli", "@dotenvx/dotenvx"], expands: true },
  {
    packages: ["dotenv-flow"],
    files: [".env.defaults", ".env", ".env.local", ".env.{profile}", ".env.{profile}.local"],
    skipsLocalInTests: true,
  },
  { packages: ["env-cmd"] },
];

/** The packages that expand `${NAME}`, and read no further file. */
const EXPANDERS = ["dotenv-expand", "nuxt"];

/** Code or a script that has dotenv, @nestjs/config or Node read `.env`. They read no other file, unless they are given one. */
const READS = /["']dotenv["']|dotenv\/config|ConfigModule\.forRoot\(|\b(?:node|tsx) [^&|;\n]*--env-file/;
/** A call or a flag that may give one of them another file. */
const GIVES_FILE =
  /\b(?:config|ConfigModule\.forRoot)\(\s*(?:[^\s){]|\{[^;]{0,300}?(?:\bpath\b|\.\.\.))|envFilePath|ignoreEnvFile|dotenv_config_path|--env-file[\w-]*[= ](?!\.env(?:\s|$))/i;
/** The name of a further `.env` file, whatever reads it. */
const OTHER_FILE = /["'`=/]\.env\.(?!example|sample|defaults)/;
/** A `.env` file in another folder, whatever reads it. */
const OTHER_FOLDER = /(?:\.\.|[^.])\/\.env\b(?!\.example|\.sample)/;

/** Searches the application's code and scripts, but for the module at `out`. */
export function readCode(cwd: string, out: string, note: Note): Habits {
  const readInCode = new Map<string, string>();
  const texts = Object.values(manifestAbove(cwd)?.scripts ?? {}).map(String);
  for (const path of codeFiles(cwd).filter((one) => one !== out)) {
    const read = (): string =>
      sizeOf(cwd, path) > LIMITS.fileBytes ? "" : readFileSync(join(cwd, path), "utf8");
    const text = unlessThrown(read) ?? "";
    for (const name of variablesIn(text)) if (!readInCode.has(name)) readInCode.set(name, path);
    if (/dotenv|loadEnvFile|ConfigModule|expandVariables|NODE_CONFIG_DIR/.test(text) || OTHER_FILE.test(text))
      texts.push(withoutComments(text));
  }
  const says = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  if (says(/\bconfig\(\s*\{[^}]*\boverride:\s*true/))
    note("With dotenv's override, .env outranked the real variables. Now they outrank it.");
  if (says(/\bNODE_CONFIG_DIR\b/))
    note(
      "init reads config/, and not NODE_CONFIG_DIR. If they differ, copy the files to config/ while it runs.",
    );
  const hasDefaults = dependsOn(cwd, "dotenv-defaults", "dotenv-extended");
  const givesFile = says(GIVES_FILE);
  const isPlain = (hasDefaults || says(READS)) && !givesFile && !says(OTHER_FILE);
  const plain = hasDefaults ? [".env.defaults", ".env"] : [".env"];
  const layerer = LAYERERS.find(({ packages }) => dependsOn(cwd, ...packages));
  const names = layerer ? layerer.files : isPlain ? plain : undefined;
  const envFiles = names?.map((name) => `optional:${name}`);
  return {
    readInCode,
    expands: layerer?.expands || dependsOn(cwd, ...EXPANDERS) || says(/\bexpandVariables:\s*true/),
    namesEnvFile: givesFile || says(OTHER_FOLDER),
    envFiles,
    envFilesInTests: layerer?.skipsLocalInTests
      ? envFiles?.filter((one) => one !== "optional:.env.local")
      : undefined,
  };
}
