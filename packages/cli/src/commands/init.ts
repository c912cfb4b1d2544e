import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { escapeControl } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import type { Command } from "../call/command.ts";
import { inferModule } from "../init/infer/infer-module.ts";
import { nextSteps } from "../init/next-steps.ts";
import { prove } from "../init/prove/prove.ts";
import { manifestAbove } from "../init/read/folder-files.ts";
import { readProject } from "../init/read/read-project.ts";
import { moduleCode } from "../init/write/module-code.ts";
import { chooseValidator } from "../init/write/validators.ts";
import { count, lines } from "../terminal/terminal.ts";
import { writeFile } from "./update-file.ts";

export const init: Command = {
  name: "init",
  summary: "Write a schema for the config files and variables that the folder has",
  operands: ["", 0, 0],
  flags: ["out", "validator", "secrets", "force"],
  examples: ["init", "init --out src/config.ts --validator zod", "init -- --propbind.config.name=shop"],
  async run(call) {
    const { flags, cwd, terminal } = call;
    const out = relative(cwd, resolve(cwd, flags.out ?? "config.ts")).replaceAll("\\", "/");
    if (!/\.[cm]?[jt]s$/.test(out))
      throw new UsageError("--out must end in .ts, .mts, .cts, .js, .mjs or .cjs");
    const validator = chooseValidator(flags.validator, cwd);

    const notes = new Set<string>();
    const note = (text: string): void => void notes.add(text);
    const project = readProject(call, out, note);
    const module = inferModule(project, flags.secrets === true);
    if (module.definitions.size === 0) {
      const usual =
        "It reads application.yml and its relatives, .env and .env.example, node-config's config/, and process.env in the code. For another name or folder, add: -- --propbind.config.name=shop, or -- --propbind.config.location=src/main/resources/";
      throw new UsageError("init found no settings in this folder", [...notes, usual].join(" "));
    }
    const file = resolve(cwd, out);
    const isCommonJs =
      out.endsWith(".cjs") || (out.endsWith(".js") && manifestAbove(dirname(file))?.type !== "module");
    const target = { path: file, validator, isTypeScript: out.endsWith("ts"), isCommonJs };
    const code = moduleCode(project, module, target);
    if (!flags.force && existsSync(file))
      throw new UsageError(`${out} exists`, "Pass --force to replace it, or name another file with --out.");
    writeFile(out, cwd, code, flags.force ? "w" : "wx");
    const proof = await prove(project, module, target);

    const inCode = new Set(project.readInCode.values()).size;
    const read = [
      ...project.files,
      ...(inCode > 0 ? [`process.env in ${count(inCode, "file")} of code`] : []),
    ];
    const report = [
      `Read ${read.join(", ")}`,
      `Wrote ${out}: ${count(module.definitions.size, "definition")} for ${validator.name}`,
      "",
      ...proof.report,
      ...(notes.size > 0 ? ["", "Not carried over:", ...[...notes].map((text) => `  - ${text}`)] : []),
    ];
    const next = proof.isFailed ? [] : nextSteps(project, module, target, out);
    terminal.out(lines([...report, ...next].map(escapeControl)));
    return proof.isFailed ? 1 : 0;
  },
};
