import { MASK, maskCredentials } from "@propbind/problems";
import { unlessThrown } from "@propbind/problems/internal";
import type { Converter, Grammar } from "./converter.ts";
import { mismatch, refusal } from "./refusal.ts";

const grammar: Grammar = {
  expected: "a URL with a scheme, such as https://example.org/path",
  pattern: /^[a-z][a-z\d+.-]*:.*$/i,
};

/** Schemes whose path names a database or nothing, so that an `@host` in it can only end a password. */
const SERVICE = /^(?:postgres|mysql|mariadb|mssql|sqlserver|mongodb|redis|smtp)/i;

/** An absolute URL of any scheme. `console.log` masks its password, which `href` and `toString` keep. */
export function urlConverter(): Converter<URL> {
  return {
    type: "url",
    grammar,
    convert(text) {
      const written = text.trim();
      // The URL standard reads `localhost:8080` as the scheme `localhost`, and drops line breaks.
      if (/^[\w.-]+:\d+(?:[/?#]|$)|[\t\n\r]/.test(written)) throw mismatch(grammar, written);
      const url = parseUrl(written);
      const [, authority = "", rest = ""] = /^[\w+.-]+:\/\/([^/?#]*)(.*)$/s.exec(written) ?? [];
      if (!url && /:\d+,|,.*:\d+$/.test(authority.slice(authority.lastIndexOf("@") + 1).slice(0, 1000)))
        if (authority.includes("@") || !rest.includes("@"))
          throw refusal(
            "lists several hosts, but a URL has only one",
            "A string or secret() field keeps it whole.",
          );
      if (authority.includes(":") && endsPassword(rest, url))
        throw refusal(
          "has a #, / or ? in its password, which ends the host's part of a URL",
          "In a password, write # as %23, / as %2F, ? as %3F and @ as %40.",
        );
      if (!url) throw mismatch(grammar, written);
      return Object.defineProperty(url, Symbol.for("nodejs.util.inspect.custom"), { value: masked });
    },
  };
}

/** Whether what follows the apparent host is really the rest of a password. `ada:12#ab@db` parses, with the host `ada`. */
function endsPassword(rest: string, url: URL | undefined): boolean {
  if (!url) return rest.includes("@");
  // A page's address may have any fragment. Where that is in doubt, the binder warns.
  if (/^(?:http|ws)s?:$/.test(url.protocol)) return false;
  return (
    /^(?:#[^/@]*|\?[^=@]*)@/.test(rest) || (SERVICE.test(url.protocol) && /^[^=@]*@[\w.-]+[:/]/.test(rest))
  );
}

/** What Node prints in place of a URL: a copy without its credentials. */
function masked(this: URL): URL | string {
  // A URL such as `jdbc:mysql://ada:pw@db` is all path.
  if (!this.host) return parseUrl(maskCredentials(this.href)) ?? MASK;
  const copy = new URL(this.href);
  // A user name without a password is often a token.
  if (copy.password) copy.password = MASK;
  else if (copy.username) copy.username = MASK;
  copy.search = copy.search.replace(/(?<=[?&])([^&=]*)=[^&]*/g, (pair, name: string) =>
    maskCredentials(pair) !== pair ? `${name}=${MASK}` : pair,
  );
  return copy;
}

/** The URL that a text is, if any. It does without `URL.canParse`, which Jest's jsdom lacks. */
export const parseUrl = (text: string): URL | undefined => unlessThrown(() => new URL(text));
