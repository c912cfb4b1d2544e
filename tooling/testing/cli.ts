import * as propbind from "propbind";
import * as valibot from "valibot";
import { run } from "../../packages/cli/src/run.ts";
import { folder } from "./folder.ts";

/** The start of a config module. */
export const IMPORTS =
  'import { Bindable, defineConfig, duration, field, loadConfig, secret } from "propbind";\nimport * as v from "valibot";\n';

/** A folder whose modules get the test's own copies of propbind, valibot and `libraries`, so no build is needed. */
export function project(files: Parameters<typeof folder>[0] = {}, libraries: object = {}): string {
  const all = { propbind, valibot, ...libraries };
  Object.assign(globalThis, { librariesUnderTest: all });
  const stubs = Object.entries(all).map(([name, library]) => [
    `node_modules/${name}/index.js`,
    Object.keys(library)
      .filter((key) => key !== "default")
      .map((key) => `exports.${key} = librariesUnderTest["${name}"].${key};`)
      .join("\n"),
  ]);
  return folder({ ...Object.fromEntries(stubs), ...files });
}

/** Runs the command in this process. A line given as one text is split at its spaces. */
export async function cli(
  cwd: string,
  line: string | readonly string[],
  env: Record<string, string> = {},
  hasColour = false,
  input = "",
): Promise<{ status: number; out: string; err: string }> {
  const written = { out: "", err: "" };
  const to = (stream: "out" | "err") => (text: string) => {
    written[stream] += text;
  };
  const args = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
  const status = await run(args, {
    cwd,
    env,
    hasColour,
    input: async () => Buffer.from(input),
    out: to("out"),
    err: to("err"),
  });
  return { status, ...written };
}
