import { canonicalKey } from "@propbind/names";
import { maskCredentials, maskName, type Problem } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import { parseJsonExactly } from "@propbind/sources/internal";
import type { RemoteDocument } from "../remote.ts";
import { malformedReply } from "../store-failure.ts";

interface Reply {
  /** Highest first. */
  readonly propertySources?: readonly ({ readonly name?: unknown; readonly source?: unknown } | null)[];
}

/** Control keys that the server has already acted on, under profiles that may differ from the ones here. */
const SETTLED = /^spring\.(?:profiles$|profiles\.\d|config\.(?:activate|import)\b)/;

/**
 * The documents in a reply to `/{application}/{profiles}/{label}`, in the server's order.
 * `asked` are the profiles in that path, and their documents and the `overrides` rank as files of the profile `rank` do.
 */
export function readConfigServerReply(
  text: string,
  asked: readonly string[],
  rank: string | undefined,
): RemoteDocument[] {
  const sources = unlessThrown(() => parseJsonExactly(text) as Reply)?.propertySources;
  if (!Array.isArray(sources)) throw malformedReply();
  const documents = sources.map((entry) => {
    const { name, source } = entry ?? {};
    if (typeof name !== "string" || typeof source !== "object" || !source || Array.isArray(source))
      throw malformedReply();
    const entries = Object.entries(source);
    const values = Object.fromEntries(entries.filter(([key]) => !SETTLED.test(canonicalKey(key))));
    const warnings = entries
      .filter(([key, value]) => key.startsWith("invalid.") && value === "<n/a>")
      .map(([key]) => undecrypted(key.slice("invalid.".length), `configserver:${name}`));
    return { name: `configserver:${name}`, values, warnings };
  });
  const isForProfile = ({ name }: RemoteDocument): boolean =>
    name === "configserver:overrides" || asked.some((profile) => namesProfile(name, profile));
  // All that the server puts above a profile's document rises with it, so that its order holds.
  const lowest = documents.findLastIndex(isForProfile);
  return documents.map((document, i) => ({ ...document, profile: i <= lowest ? rank : undefined }));
}

/**
 * Whether a source's name has `-profile` or `,profile` at the end of a word, as `shop-prod.yml` and
 * `vault:shop,prod` do. `default` counts only in a file's name.
 */
function namesProfile(name: string, profile: string): boolean {
  if (profile === "default") return /-default(?:$|\.)/.test(name);
  return [`-${profile}`, `,${profile}`].some((mark) =>
    name.split(mark).some((after, i) => i > 0 && !/^\w/.test(after)),
  );
}

/** The server renames a key to `invalid.<key>` if it cannot decrypt the value. */
function undecrypted(key: string, resource: string): Problem {
  return {
    code: "encrypted",
    name: maskName(key),
    message: "has no value from the config server, which could not decrypt it",
    hint: "Encrypt it again with the server's key. Until then, a lower source or the default applies.",
    origin: { resource: maskCredentials(resource) },
  };
}
