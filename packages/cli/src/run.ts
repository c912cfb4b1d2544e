import { ConfigError, escapeControl } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import { version } from "../package.json";
import { helpOf, overview } from "./call/help.ts";
import { parseCall, splitWords } from "./call/parse-call.ts";
import { check } from "./commands/check.ts";
import { diff } from "./commands/diff.ts";
import { embed } from "./commands/embed.ts";
import { explain } from "./commands/explain.ts";
import { init } from "./commands/init.ts";
import { metadata } from "./commands/metadata.ts";
import { print } from "./commands/print.ts";
import { lines, type Terminal } from "./terminal/terminal.ts";

const COMMANDS = [init, check, print, explain, diff, metadata, embed];

/** Runs a command line and gives its exit status. Only a bug makes it throw. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const words = splitWords(args);
  const has = (flag: string): boolean => words.flags.some(({ name }) => name === flag);
  const [first, second] = words.positionals;
  const name = first === "help" ? second : first;
  const command = COMMANDS.find((one) => one.name === name);
  try {
    if (has("version")) terminal.out(`${version}\n`);
    else if (name !== undefined && !command)
      throw new UsageError(
        `there is no command ${name}`,
        `The commands are ${COMMANDS.map((one) => one.name).join(", ")}.`,
      );
    else if (has("help") || first === "help") terminal.out(command ? helpOf(command) : overview(COMMANDS));
    else if (command) return await command.run(await parseCall(command, words, terminal));
    else {
      terminal.err(overview(COMMANDS));
      return 2;
    }
    return 0;
  } catch (error) {
    if (error instanceof ConfigError) {
      terminal.err(`${error.message}\n`);
      return 1;
    }
    if (!(error instanceof UsageError)) throw error;
    const hint = error.hint ?? `See propbind ${command ? `${command.name} ` : ""}--help.`;
    terminal.err(lines([`propbind: ${error.message}`, hint].map(escapeControl)));
    return 2;
  }
}
