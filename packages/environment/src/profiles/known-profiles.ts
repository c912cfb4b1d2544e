import { dotenvName } from "../files/dotenv-files.ts";
import type { Files } from "../files/files.ts";
import { ANY_PROFILE } from "../locations/candidates.ts";
import type { Importer } from "../locations/importer.ts";

/** What follows `.env.` in files that belong to no profile: `local`, a word for a copy or a tool's file, or another format's ending. */
const NO_PROFILE =
  /^local(?:\.|$)|(?:^|\.)(?:example|sample|template|dist|defaults|schema|vault|keys|bak|backup|old)(?:\.|$)|(?:^|\.)(?:enc|gpg|swp|[cm]?[jt]s|json|ya?ml)$/;

/** The files of any profile, active or not, with their profiles: `.env` files, and those in the searched locations. */
export function profileFiles(
  { rules: { files, options }, searched }: Importer,
  envFiles: readonly string[] = options.envFiles ?? [".env.{profile}"],
): Map<string, string> {
  const pathsOf = (profile?: string): Set<string> =>
    new Set(
      searched.flatMap((one) => one.candidates(profile)).flatMap(({ path, loader }) => (loader ? path : [])),
    );
  const plain = pathsOf();
  // `{profile}.yml` and `local-{profile}.yml` both match `local-eu.yml`. The shorter profile is the one meant.
  const byPath = new Map<string, string>();
  for (const [path, profile] of [...pathsOf(ANY_PROFILE)].flatMap((pattern) => matches(files, pattern)))
    if (!plain.has(path) && profile.length <= (byPath.get(path) ?? path).length) byPath.set(path, profile);
  const dotenv = envFiles.map((entry) =>
    files.system.resolve(files.system.cwd, dotenvName(entry, ANY_PROFILE)),
  );
  for (const pattern of dotenv.filter((one) => one.includes(ANY_PROFILE)))
    for (const [path, name] of matches(files, pattern))
      if (!NO_PROFILE.test(name) && !dotenv.includes(path)) byPath.set(path, name.replace(/\.local$/, ""));
  // In node-config's folder, the file that maps variables stands among those of the environments.
  return new Map([...byPath].filter(([, profile]) => profile !== "custom-environment-variables"));
}

/** The profiles that files seem to be for which have another sign before the profile: `application.prod.yml`. */
export function misnamedProfiles({ rules: { files }, searched }: Importer): string[] {
  const patterns = new Set(searched.flatMap((one) => one.candidates(ANY_PROFILE)).map(({ path }) => path));
  const profiles = [...patterns]
    .filter((path) => path.includes(`-${ANY_PROFILE}`))
    .flatMap((path) =>
      [".", "_"].flatMap((sign) => matches(files, path.replace(`-${ANY_PROFILE}`, sign + ANY_PROFILE))),
    )
    .map(([, profile]) => profile);
  return [...new Set(profiles)].filter((profile) => !NO_PROFILE.test(profile) || profile === "local");
}

/** The files that a path stands for with some profile in place of ANY_PROFILE. */
function matches(files: Files, pattern: string): [path: string, profile: string][] {
  const parts = pattern.split(ANY_PROFILE);
  const [before = "", after = ""] = parts;
  const [start, end = ""] = [files.nameOf(before), after.split(files.system.separator)[0]];
  return [...(files.listing(files.folderOf(before + ANY_PROFILE))?.values() ?? [])]
    .filter((name) => name.length > start.length + end.length && name.startsWith(start) && name.endsWith(end))
    .map((name) => name.slice(start.length, name.length - end.length))
    .map((profile): [string, string] => [parts.join(profile), profile])
    .filter(([path]) => files.isFile(path));
}
