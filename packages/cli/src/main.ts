import { LIMITS } from "@propbind/problems";
import { run } from "./run.ts";
import { hasColour } from "./terminal/terminal.ts";

/** Runs the `propbind` command with the process's arguments, and then ends the process. */
export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
  let isOutputLost = false;
  for (const stream of [stdout, stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early. That is no failure, and the verdict stands.
      if (error.code === "EPIPE" || isOutputLost) return;
      isOutputLost = true;
      stderr.write(`propbind: the output cannot be written: ${error.code}\n`);
    });
  }
  const write = stdout.write.bind(stdout);
  // What a config module logs must not end up inside JSON or a generated file.
  stdout.write = stderr.write.bind(stderr);

  // Otherwise a module that exits, or waits for ever, would pass the check with the status 0.
  const onEarlyExit = (): void => {
    stderr.write("propbind: a module ended the process, or never finished loading\n");
    process.exitCode = 2;
  };
  process.once("exit", onEarlyExit);

  const status = await run(process.argv.slice(2), {
    cwd: process.cwd(),
    env,
    hasColour: hasColour(stdout.isTTY, env),
    input: readInput,
    out: (text) => void write(text),
    err: (text) => void stderr.write(text),
  }).finally(() => process.off("exit", onEarlyExit));
  // A config module may have left a timer or a socket open.
  write("", () => setImmediate(() => stderr.write("", () => process.exit(isOutputLost ? 1 : status))));
}

async function readInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMITS.fileBytes) break;
  }
  return Buffer.concat(chunks);
}
