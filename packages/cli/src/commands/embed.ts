import { isIgnored } from "@propbind/binder/internal";
import { embedFiles } from "@propbind/environment";
import type { Problem } from "@propbind/problems";
import { renderWarning, UsageError } from "@propbind/problems/internal";
import type { Command } from "../call/command.ts";
import { optionsHint } from "../call/flags.ts";
import { loadDefinitions } from "../call/load-definitions.ts";
import { HEADER, moduleText } from "../embed/module-text.ts";
import { secretLiterals } from "../embed/secret-literals.ts";
import { count, lines } from "../terminal/terminal.ts";
import { readOutput, updateFile } from "./update-file.ts";

export const embed: Command = {
  name: "embed",
  summary: "Write the config files of every profile as one module, for the files option",
  operands: ["--out <file>", 0, 0],
  flags: ["out", "check", "strict", "schema", "options"],
  examples: [
    "embed --out src/files.js",
    "embed --out src/files.ts --check",
    "embed --out src/files.js --schema src/config.ts --strict",
  ],
  async run(call) {
    const { flags, options, cwd, terminal } = call;
    const { out = "" } = flags;
    if (!/\.[cm]?[jt]s$/.test(out)) throw new UsageError("embed needs --out, a .js or .ts file to write");
    const definitions = flags.schema ? await loadDefinitions(flags.schema, call) : [];
    const warnings: Problem[] = [];
    const { files, sources } = embedFiles({ ...options, onWarning: (warning) => warnings.push(warning) });
    const paths = Object.keys(files);
    if (paths.length === 0)
      warnings.push({
        code: "not-found",
        name: "",
        message: "there is no config file",
        hint: optionsHint(flags),
      });
    for (const resource of paths.filter((path) => /^config\/local[-.]/.test(path))) {
      const message = "is embedded, though a file of this name is meant for one machine";
      const hint = "Embed from a checkout without it, such as that of CI.";
      warnings.push({ code: "embedded-local-file", name: "", message, origin: { resource }, hint });
    }
    const all = [...warnings, ...secretLiterals(sources, definitions)].filter(
      (warning) => !isIgnored(warning, options.ignoreWarnings),
    );
    terminal.err(lines(all.map((warning) => `warning: ${renderWarning(warning)}`)));
    if (flags.strict && all.length > 0) {
      terminal.err(`Nothing is written, because of --strict and ${count(all.length, "warning")}\n`);
      return 1;
    }
    const output = readOutput(out, cwd);
    if (output.old?.trim() && !output.old.includes(HEADER))
      throw new UsageError(`${out} was not written by embed`, "Name another file, or remove this one.");
    return updateFile(output, moduleText(files, out.endsWith(".cjs")), call, paths);
  },
};
