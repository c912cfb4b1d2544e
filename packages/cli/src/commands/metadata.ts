import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import {
  type GenerateOptions,
  generateEnvExample,
  generateJsonSchema,
  generateMarkdown,
  generateMetadata,
} from "@propbind/metadata";
import { UsageError, unlessThrown } from "@propbind/problems/internal";
import { decodeText } from "@propbind/sources";
import type { Command } from "../call/command.ts";
import { loadDefinitions } from "../call/load-definitions.ts";
import { isFile } from "../modules/module-loader.ts";
import { jsonText } from "../terminal/terminal.ts";
import { readOutput, updateFile } from "./update-file.ts";

const GENERATORS: Readonly<Record<string, (definitions: object, options: GenerateOptions) => string>> = {
  json: (definitions, options) => jsonText(generateMetadata(definitions, options)),
  "json-schema": (definitions, options) => jsonText(generateJsonSchema(definitions, options)),
  markdown: generateMarkdown,
  env: generateEnvExample,
};

export const metadata: Command = {
  name: "metadata",
  summary: "Generate metadata, a JSON Schema, a reference or a .env.example",
  operands: ["<module or glob>...", 1, Number.POSITIVE_INFINITY],
  flags: ["format", "out", "check", "additional", "options"],
  formats: Object.keys(GENERATORS),
  examples: [
    "metadata src/config.ts --format json-schema --out application.schema.json",
    "metadata src/config.ts --format markdown --out CONFIGURATION.md --check",
    "metadata src/config.ts --format env --out .env.example",
  ],
  async run(call) {
    const { operands, flags, format, options, cwd, terminal } = call;
    if (flags.check && !flags.out) throw new UsageError("--check needs --out, the file to compare with");
    const additional = flags.additional ? readAdditional(flags.additional, cwd) : undefined;
    const definitions = await loadDefinitions(operands, call, { readsComments: true });
    const { envPrefix, variables, envFiles } = options;
    const text = GENERATORS[format]?.(definitions, { additional, envPrefix, variables, envFiles }) ?? "";
    if (flags.out) return updateFile(readOutput(flags.out, cwd), text, call);
    terminal.out(text);
    return 0;
  },
};

function readAdditional(path: string, cwd: string): GenerateOptions["additional"] {
  if (!isFile(resolve(cwd, path))) throw new UsageError(`there is no file ${path}`);
  // The parser's message would quote the text.
  const json = unlessThrown(() => JSON.parse(decodeText(readFileSync(resolve(cwd, path)), path)));
  if (json === undefined) throw new UsageError(`${path} cannot be read as JSON`);
  return json;
}
