import { quoted } from "../../terminal/json-text.ts";
import type { Module } from "../infer/infer-module.ts";
import type { Project } from "../read/project.ts";
import { indented } from "./schema-code.ts";

/** The object of a module's load options. Each that keeps an old behaviour says which. */
export function optionsCode(project: Project, { hasUntyped }: Module): string {
  const { asWritten, nodeConfig, envPrefix, options } = project;
  const { defaults, envFiles } = options;
  const pairs = Object.entries(defaults ?? {}).map(
    ([key, value]) => `${quoted(key)}: ${quoted(String(value))}`,
  );
  const lines = [
    nodeConfig && ["// Finds the files and the overrides as node-config does.", "...nodeConfigOptions(),"],
    defaults && `defaults: { ${pairs.join(", ")} },`,
    envPrefix && `envPrefix: ${quoted(envPrefix)},`,
    asWritten && ["// As before, only a variable that is named here sets a value.", 'variables: "named",'],
    envFiles && [
      envFiles.length > 0
        ? "// The .env files that were read before, lowest first."
        : "// As before, no .env file is read.",
      `envFiles: [${envFiles.map(quoted).join(", ")}],`,
    ],
    asWritten && !nodeConfig && ["// As before, the process's arguments set no value.", "argv: [],"],
    hasUntyped &&
      !nodeConfig && ["// An untyped value keeps the type that its file wrote.", "keepTypes: true,"],
    readsToml(project) && "loaders: [tomlLoader],",
  ].flatMap((line) => line || []);
  return lines.length > 0 ? `{\n${indented(lines.join("\n"))}\n}` : "{}";
}

export const readsToml = ({ files }: Project): boolean => files.some((path) => path.endsWith(".toml"));
