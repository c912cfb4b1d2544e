import type { ConfigFiles } from "../locations/config-files.ts";
import { profileFiles } from "../profiles/known-profiles.ts";
import type { Profiles } from "../profiles/profiles.ts";
import { isNearMiss, isSlip, wordsOf } from "./is-near-miss.ts";

/** Warns of each profile that has no file or document, while an inactive one of nearly that name has. */
export function warnOfMistypedProfiles(
  idle: Profiles["named"],
  inTree: ReadonlySet<string>,
  tree: ConfigFiles,
): void {
  const ofFiles = mayHaveNearFile([...idle.keys()], tree) ? profileFiles(tree.importer).values() : [];
  const known = new Set([...inTree, ...ofFiles]);
  const active = new Set(tree.profiles);
  const inactive = [...known].filter((profile) => !active.has(profile));
  for (const [profile, refuse] of idle) {
    const meant =
      !known.has(profile) && inactive.find((other) => isNearMiss(wordsOf(profile), wordsOf(other)));
    if (!meant) continue;
    const message = `names a profile that has no file or document, while ${meant} has`;
    const hint = `Did you mean ${meant}? Use one name in both places, or let a group bring it in.`;
    for (const warning of refuse("unknown-profile", profile, message, hint).problems)
      tree.importer.rules.files.log.warn(warning);
  }
}

/** A quick look at the listed names, which spares a plain load the search for the files of all profiles. */
function mayHaveNearFile(profiles: readonly string[], { importer }: ConfigFiles): boolean {
  const { files, roots } = importer.rules;
  // With the `locations` option a profile can be a folder's name, which no listing has shown.
  if (roots.some(({ imports }) => imports?.[0]?.[0]?.isPattern)) return true;
  const words = wordsOf(
    [...files.sought.keys()].map((folder) => [...(files.listing(folder)?.keys() ?? [])].join(" ")).join(" "),
  );
  return profiles.some((profile) => {
    const [first = ""] = wordsOf(profile);
    return words.some((word) => word === first || isSlip(word, first));
  });
}
