import { statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type LoadOptions, namedOverrides } from "@propbind/config";
import { argumentTraitsOf, checkOptions } from "@propbind/environment/internal";
import { Deployment, readContainer } from "@propbind/manifests/internal";
import { UsageError, unlessThrown } from "@propbind/problems/internal";
import type { Loader } from "@propbind/sources";
import { tomlLoader } from "@propbind/toml-loader";
import { definitionEntries } from "../modules/definition-entries.ts";
import { moduleLoader } from "../modules/module-loader.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { Call, Command } from "./command.ts";
import { COMMON_FLAGS, FLAGS, type FlagName, type Flags, listOf } from "./flags.ts";

/** A command line, taken apart. `argv` is what follows `--`: the application's own arguments. */
export interface Words {
  readonly positionals: readonly string[];
  readonly flags: readonly {
    readonly name: string;
    readonly rawName: string;
    readonly value: string | undefined;
  }[];
  readonly argv: readonly string[];
}

export function splitWords(args: readonly string[]): Words {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const types = Object.entries(FLAGS).map(([name, flag]) => [
    name,
    { type: "value" in flag ? "string" : "boolean" },
  ]);
  const short = { help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } } as const;
  // Not strict, since Node's messages would quote values and know nothing of commands.
  const options = { ...Object.fromEntries(types), ...short };
  const { positionals, tokens } = parseArgs({
    args: args.slice(0, end),
    options,
    strict: false,
    tokens: true,
  });
  return { positionals, flags: tokens.filter((token) => token.kind === "option"), argv: args.slice(end + 1) };
}

/** Checks the words against a command, and works out the options of the load. */
export async function parseCall(command: Command, words: Words, terminal: Terminal): Promise<Call> {
  const flags = flagsOf(command, words);
  const operands = words.positionals.slice(1);
  const [usage, least, most] = command.operands;
  if (operands.length < least || operands.length > most || (least > 0 && operands.includes("")))
    throw new UsageError(`${command.name} takes ${usage}`);
  const format = flags.format ?? command.formats?.[0] ?? "text";
  if (command.formats && !command.formats.includes(format))
    throw new UsageError(`--format must be one of ${command.formats.join(", ")}`);
  const cwd = resolve(terminal.cwd, flags.cwd ?? ".");
  if (!unlessThrown(() => statSync(cwd).isDirectory()))
    throw new UsageError(`--cwd names no folder: ${flags.cwd}`);

  const own = flags.options ? await optionsIn(flags.options, cwd) : {};
  if (!flags.cwd) checkOptions({ cwd: own.cwd });
  const modules = command.name === "check" ? operands : flags.schema;
  // Overrides may be keyed as the definitions are, and only their modules tell the prefixes.
  const definitions = own.overrides && modules && Object.fromEntries(await definitionEntries(modules, cwd));
  const options = {
    ...own,
    overrides: definitions ? namedOverrides(definitions, own.overrides) : own.overrides,
    cwd: flags.cwd ? cwd : resolve(cwd, own.cwd || "."),
    env: own.env ?? terminal.env,
    argv: words.argv,
    argumentTraits: argumentTraitsOf(own),
    environment: undefined,
    loaders: withToml(
      own.loaders || [],
      flags.options && command.name === "check" ? warningLoader : tomlLoader,
    ),
    ...(flags.profile && { profiles: listOf(flags.profile) }),
    ...(flags["env-prefix"] && { envPrefix: flags["env-prefix"] }),
  };
  return withDeployment({ operands, flags, format, options, terminal, cwd }, own);
}

/** The command reads TOML unasked, unless the application has a loader of its own for it. */
function withToml(loaders: readonly Loader[], toml: Loader): readonly Loader[] {
  // What is no list of loaders goes to the load as it is, which reports it.
  if (!Array.isArray(loaders) || loaders.some((loader) => loader?.extensions?.includes("toml")))
    return loaders;
  return [...loaders, toml];
}

/** For a check with the application's own options: if those have no TOML loader, the application skips the file. */
const warningLoader: Loader = {
  ...tomlLoader,
  load(content, resource, onWarning) {
    const message = "is read by the command, but not by an application with these options";
    const hint = 'Add tomlLoader from "propbind/toml" to their loaders.';
    onWarning?.({ code: "ignored-file", name: "", message, origin: { resource }, hint });
    return tomlLoader.load(content, resource, onWarning);
  },
};

function flagsOf(command: Command, words: Words): Flags {
  const flags: Record<string, string | string[] | true> = {};
  for (const { name, rawName, value } of words.flags) {
    if (![...command.flags, ...COMMON_FLAGS].includes(name as FlagName)) {
      const hint = name.includes(".")
        ? `The application's arguments go after --: propbind ${command.name} ... -- ${rawName}=...`
        : undefined;
      throw new UsageError(`${command.name} has no option ${rawName}`, hint);
    }
    const flag = FLAGS[name as FlagName];
    if (!("value" in flag)) {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
      flags[name] = true;
    } else if (!value || value.startsWith("--")) throw new UsageError(`${rawName} needs a ${flag.value}`);
    else flags[name] = "repeats" in flag ? [...((flags[name] as string[]) ?? []), value] : value;
  }
  return flags;
}

async function optionsIn(path: string, cwd: string): Promise<LoadOptions> {
  const load = await moduleLoader(cwd);
  const { default: options } = await load(resolve(cwd, path));
  if (typeof options === "object" && options !== null) return options;
  throw new UsageError(`${path} must export the options of loadConfig as its default`);
}

/** A call with the container that its flags name, if they name one, in place of this machine. */
async function withDeployment(call: Call, own: LoadOptions): Promise<Call> {
  const { flags, options, cwd, terminal } = call;
  const { manifest, service, env = [] } = flags;
  if (!manifest && (service || env.length > 0)) throw new UsageError("--service and --env need --manifest");
  if (!manifest) return call;
  if (flags["all-profiles"])
    throw new UsageError("give --manifest or --all-profiles, not both: the manifest chooses the profile");
  if (env.some((pair) => !/^[^=]+=/.test(pair))) throw new UsageError("--env takes NAME=value");
  const input = manifest.includes("-") ? await terminal.input() : new Uint8Array();
  const container = readContainer({
    manifests: manifest.map((path) => (path === "-" ? input : path)),
    service,
    imageVariables: Object.fromEntries(env.map((pair) => pair.split(/=(.*)/s))),
    shell: terminal.env,
    cwd,
    root: options.cwd,
  });
  // An application that loads with `argv: []` reads none of its container's flags.
  if (own.argv?.length === 0) container.words.length = 0;
  const deployment = new Deployment(container, options.cwd);
  return { ...call, options: deployment.options(options), deployment };
}
