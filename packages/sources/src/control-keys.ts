/** A key that steers the loading. It stands below `propbind.` or `spring.`. */
export interface ControlKey {
  readonly name: string;
  /** Whether it chooses files or profiles, which only a local source may do. */
  readonly choosesSources?: boolean;
  /** For a key that is written in config files, what an editor shows about it. */
  readonly inFiles?: { readonly type: "text" | "list" | "lists"; readonly description: string };
}

/** The keys that steer the loading, and the two sections in which no key is the application's. */
export const CONTROL_KEYS: readonly ControlKey[] = [
  { name: "profiles" },
  {
    name: "profiles.active",
    choosesSources: true,
    inFiles: { type: "list", description: "The active profiles. A later one outranks an earlier one." },
  },
  {
    name: "profiles.include",
    choosesSources: true,
    inFiles: { type: "list", description: "Profiles that are active besides the named ones." },
  },
  {
    name: "profiles.default",
    choosesSources: true,
    inFiles: { type: "list", description: "The profiles that apply if none is active." },
  },
  {
    name: "profiles.group",
    choosesSources: true,
    inFiles: { type: "lists", description: "For a profile, the ones that it brings in." },
  },
  { name: "config" },
  {
    name: "config.import",
    choosesSources: true,
    inFiles: {
      type: "list",
      description: "Further files and folders to read. Start one with optional: if it may be absent.",
    },
  },
  { name: "config.location", choosesSources: true },
  { name: "config.additional-location", choosesSources: true },
  { name: "config.name", choosesSources: true },
  {
    name: "config.activate.on-profile",
    inFiles: {
      type: "list",
      description: "This document applies only if the profiles match, such as prod & !eu.",
    },
  },
  {
    name: "config.activate.on-cloud-platform",
    inFiles: { type: "text", description: "This document applies only on that platform." },
  },
  { name: "application.json" },
  { name: "main.cloud-platform" },
];

let pattern: RegExp | undefined;

export function matchesControlKey(key: string): boolean {
  pattern ??= new RegExp(
    `^(?:propbind|spring)[._](?:${CONTROL_KEYS.map(({ name }) => name.replace(/[.-]/g, "[-._]?")).join("|")})(?:$|[._[])`,
    "i",
  );
  return pattern.test(key);
}
