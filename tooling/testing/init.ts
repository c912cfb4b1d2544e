import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type LoadOptions, loadConfig } from "propbind";
import * as nodeConfig from "propbind/node-config";
import * as toml from "propbind/toml";
import * as zodSchemas from "propbind/zod";
import { expect } from "vitest";
import { z } from "zod";
import { moduleLoader } from "../../packages/cli/src/modules/module-loader.ts";
import { cli, project } from "./cli.ts";

/** A loaded value as plain data, with secrets revealed and other classes as their JSON. */
const plain = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, function (this: Record<string, { reveal?(): unknown } | null>, key, item) {
      return typeof this[key]?.reveal === "function" ? this[key].reveal() : item;
    }),
  );

interface Initialized {
  readonly cwd: string;
  /** What the command printed. */
  readonly out: string;
  readonly code: string;
  /** The plain values that the module loads, and the messages of its warnings. */
  load(options?: LoadOptions): { values: unknown; warnings: string[] };
}

/** Runs `propbind init` in a new folder, and then the module that it wrote. */
export async function initialized(files: Record<string, string>, flags = ""): Promise<Initialized> {
  const cwd = project(files, {
    "propbind/toml": toml,
    "propbind/node-config": nodeConfig,
    "propbind/zod": zodSchemas,
    zod: { z },
  });
  const { status, out, err } = await cli(cwd, `init ${flags}`);
  expect({ status, err }).toEqual({ status: 0, err: "" });
  const path = join(cwd, "config.ts");
  const module = await (await moduleLoader(cwd))(path);
  function load(options: LoadOptions = {}): ReturnType<Initialized["load"]> {
    const warnings: string[] = [];
    const config = loadConfig(module, {
      ...(module.default as LoadOptions),
      ...{ cwd, env: {}, argv: [], ...options },
      onWarning: ({ name, message }) => warnings.push(`${name} ${message}`),
    });
    return { values: plain(config), warnings };
  }
  return { cwd, out, code: readFileSync(path, "utf8"), load };
}
