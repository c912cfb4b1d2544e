import type { DotenvFile } from "../files/dotenv-files.ts";
import type { Importer } from "../locations/importer.ts";
import { profileFiles } from "../profiles/known-profiles.ts";

/** Says where config files were looked for, if none was found, and which profiles would have had one. */
export function describeNoFile(importer: Importer): string | undefined {
  const { hasConfigFile, rules } = importer;
  const locations = rules.roots.toReversed().flatMap(({ imports = [] }) => imports.flat());
  const paths = locations.flatMap(({ scheme = "file", path, refuse }) => {
    // A problem shows a location as it was written, with any secret masked.
    const shown = refuse("not-found", "").problems[0]?.value?.replace(/^optional:/, "");
    if (scheme !== "file" || shown === undefined) return [];
    return /[\\/]$/.test(path) ? rules.names.map((name) => `${shown}${name}.*`) : shown;
  });
  if (hasConfigFile || paths.length === 0) return undefined;
  const formats = paths.some((path) => path.endsWith(".*")) ? `, as ${rules.extensions.join(", ")}` : "";
  const profiles = [...new Set(profileFiles(importer, []).values())].sort().join(", ");
  const others = profiles && ` Only these profiles have one, and none of them is active: ${profiles}.`;
  return `No config file was found in ${rules.files.system.name}. Looked for ${paths.join(", ")}${formats}.${others}`;
}

/** Says where `.env` files were looked for. In a workspace, the one that a team means is often further up. */
export function describeDotenv({ rules }: Importer, dotenv: readonly DotenvFile[]): string | undefined {
  const { system } = rules.files;
  const lowestFirst = dotenv.toReversed();
  const found = lowestFirst.flatMap(({ name, sources }) => (sources.length > 0 ? name : []));
  const sought = lowestFirst.flatMap(({ name, profile }) => (profile === "default" ? [] : name));
  if (sought.length === 0 || (system.isGiven && !rules.options.envFiles)) return undefined;
  const outcome =
    found.length > 0 ? `Read ${found.join(", ")} from` : `Found none of ${sought.join(", ")} in`;
  return `${outcome} ${system.name}. The option envFiles names other .env files.`;
}
