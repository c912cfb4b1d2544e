import type { EnvironmentOptions } from "@propbind/environment";
import type { LaidOut, Layout } from "@propbind/environment/internal";
import { isControlKey, type Loader, type PropertySource, propertySource } from "@propbind/sources";
import { withTraits } from "@propbind/sources/internal";
import { FORMATS, loadersFor } from "./loaders.ts";

type Variables = Readonly<Record<string, string | undefined>>;

/** In node-config's files, a dot in a key separates nothing. */
const TRAITS = { keepsKeys: true };

/**
 * Load options that find files and overrides as node-config does, and read them as it does. Without `env`, the
 * variables are those of the load: `process.env` unless stated.
 * @example loadConfig(definitions, { ...nodeConfigOptions(), variables: "named", envFiles: [] })
 */
export function nodeConfigOptions(env?: Variables): Pick<EnvironmentOptions, "env" | "keepTypes"> {
  // `process.env` stands for the load's variables, which a watch copies and a manifest replaces.
  const layout: Layout = (options) => layOut(options, env && env !== process.env ? env : options.env);
  const options: EnvironmentOptions = { ...(env && { env }), keepTypes: true, layout };
  return options;
}

function layOut(options: Parameters<Layout>[0], env: Variables): LaidOut {
  const argument = (name: string): string | undefined =>
    options.argv.find((one) => one.startsWith(`--${name}=`))?.slice(name.length + 3);
  const parameter = (name: string): string | undefined => argument(name) || env[name] || undefined;
  const stated = parameter("NODE_CONFIG_ENV") ?? parameter("NODE_ENV");
  const environments = options.profiles ?? stated?.split(",") ?? [];
  const names = fileNames(
    // With the pattern, the command also finds the files of the other environments. Several are put in order by name.
    ["{profile}", ...(environments.length > 1 ? environments : [])],
    parameter("HOST") ?? parameter("HOSTNAME") ?? process.getBuiltinModule?.("node:os").hostname(),
    parameter("NODE_APP_INSTANCE"),
  );
  const delimiter = process.platform === "win32" ? ";" : ":";
  const folders = (parameter("NODE_CONFIG_DIR") ?? "config").split(delimiter).filter(Boolean);
  // Between the files of one name, the format ranks before the folder.
  const formats = folders.length > 1 ? FORMATS : ["*"];
  const locations = names.flatMap((name) =>
    formats.flatMap((format) => folders.map((folder) => `optional:${folder}/${name}.${format}`)),
  );
  const loaders = loadersFor(options.loaders);
  const json = loaders.findLast(({ extensions }) => extensions.includes("json")) as Loader;
  return {
    ...options,
    env: Object.fromEntries(Object.entries(options.env).filter(([, value]) => value !== "")),
    argv: options.argv.filter((one) => isControlKey(one.slice(2).split("=", 1)[0] ?? "")),
    argumentTraits: { setsNoField: true },
    // A `.env` file may still name the environment.
    defaults: {
      "propbind.profiles.active": stated ?? "${NODE_CONFIG_ENV:${NODE_ENV:development}}",
      ...options.defaults,
    },
    locations: [...locations, ...(options.locations ?? [])],
    loaders,
    extensions: FORMATS.toReversed(),
    traits: TRAITS,
    aboveFiles: [
      ...inline(json, argument("NODE_CONFIG"), "--NODE_CONFIG"),
      ...inline(json, env.NODE_CONFIG, "NODE_CONFIG"),
    ],
  };
}

/** The names of the files, lowest first. One that occurs twice has the higher of its ranks. */
function fileNames(environments: readonly string[], host: string | undefined, instance?: string): string[] {
  const hosts = host ? [host.split(".")[0], host] : [];
  const withEach = (stems: readonly (string | undefined)[]): string[] =>
    environments.flatMap((environment) => stems.flatMap((stem) => [`${stem}`, `${stem}-${environment}`]));
  return ["default", ...environments, ...withEach(hosts), ...withEach(["local"])]
    .flatMap((name) => (instance ? [name, `${name}-${instance}`] : [name]))
    .filter((name, i, names) => names.lastIndexOf(name) === i);
}

function inline(json: Loader, text: string | undefined, resource: string): PropertySource[] {
  const documents = text ? json.load(text, resource) : [];
  const traits = { ...TRAITS, isAboveFiles: true };
  return documents.map((properties) => withTraits(propertySource(resource, properties), traits));
}
