/** Every flag of every command. One with a `value` takes one. */
export const FLAGS = {
  profile: {
    value: "name",
    repeats: true,
    help: "Activate a profile. Repeat it, or use commas, for several",
  },
  "all-profiles": { help: "Check with no profile named, then each that has a file or a document" },
  strict: { help: "Fail on warnings too, such as unknown and deprecated keys" },
  "allow-missing": {
    value: "name",
    repeats: true,
    help: "Let a key, a section or a placeholder be unset until deployment. * allows all",
  },
  format: { value: "format", help: "One of" },
  reveal: { help: "Show secrets instead of masking them" },
  schema: {
    value: "module",
    repeats: true,
    help: "Learn secrets, variables and names from a module's definitions",
  },
  "skip-remote": { help: "Do without what is imported from etcd, a config server or another store" },
  manifest: {
    value: "file",
    repeats: true,
    help: "Bind what a container of these Kubernetes or Compose files gets. - is the standard input",
  },
  service: { value: "name[/container]", help: "Which container of --manifest, if there are several" },
  env: { value: "NAME=value", repeats: true, help: "A variable that the image of --manifest sets" },
  additional: { value: "file", help: "Merge in a JSON file of additional metadata" },
  out: { value: "file", help: "Write to a file" },
  check: { help: "Write nothing, and fail if the file of --out is stale" },
  validator: { value: "name", help: "valibot or zod. Unless stated, the one that the project has" },
  secrets: { help: "Wrap what looks like a secret in secret(), so that code must reveal it" },
  force: { help: "Replace the file of --out if it exists" },
  "env-prefix": { value: "prefix", help: "The envPrefix that the application loads with" },
  options: { value: "module", help: "A module whose default export is the application's load options" },
  cwd: { value: "folder", help: "Run as if started in that folder" },
  help: { help: "Show this text" },
} as const satisfies Record<string, { value?: string; repeats?: true; help: string }>;

export type FlagName = keyof typeof FLAGS;

/** The flags of a call. */
export type Flags = {
  readonly [K in FlagName]?: (typeof FLAGS)[K] extends { repeats: true }
    ? readonly string[]
    : (typeof FLAGS)[K] extends { value: string }
      ? string
      : true;
};

/** The flags that say what `check`, `print` and `explain` load. */
export const LOAD_FLAGS: readonly FlagName[] = ["skip-remote", "manifest", "service", "env", "options"];

export const COMMON_FLAGS: readonly FlagName[] = ["env-prefix", "cwd", "help"];

/** For a call that found nothing: the application may look elsewhere. */
export const optionsHint = ({ options }: Flags): string | undefined =>
  options
    ? undefined
    : "If the application has load options, as after init, name their module with --options.";

export const nothingSet = (flags: Flags): string => `Nothing is set. ${optionsHint(flags) ?? ""}`.trim();

/** The values of a flag that may be repeated, or list several with commas. */
export const listOf = (values: readonly string[]): string[] =>
  values.flatMap((value) => value.split(",")).map((value) => value.trim());
