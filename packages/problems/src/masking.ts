import { unlessThrown } from "./attempt.ts";
import { MASK } from "./problem.ts";

type Span = readonly [start: number, end: number];

/**
 * Masks credentials inside any text: `user:password@` in URLs, and pairs such as `password=...`.
 * A password may hold any symbol, so where its end is not certain, the rest of the text is hidden.
 */
export function maskCredentials(text: string): string {
  let masked = "";
  let copied = 0;
  for (const [start, end] of [...userInfoIn(text), ...labelledIn(text), ...knownFormsIn(text)].sort(
    (a, b) => a[0] - b[0],
  )) {
    if (start >= end) continue;
    if (start > copied || masked === "") masked += text.slice(copied, start) + MASK;
    copied = Math.max(copied, end);
  }
  return masked + text.slice(copied);
}

/** Masks a secret inside a name. A line that lost its space, `password:hunter2`, is all key. */
export function maskName(name: string): string {
  const cut = name.search(/[:=\s]/);
  const isPair = cut > 0 && isSensitiveName(name.slice(0, cut)) && !name.slice(0, cut).includes("[");
  return isPair ? name.slice(0, cut + 1) + MASK : maskCredentials(name);
}

/** From the scheme, or else the first colon, to the last `@`. The second form is a URL inside a URL. */
function* userInfoIn(text: string): Generator<Span> {
  // The `@` of `https://cdn.example.org/vue@3` is in the path, and no colon leaves room for a password.
  if (/^https?:\/\/[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,8}\/[\w./@~+-]*$/.test(text)) return;
  for (const [opening, closing] of [
    [/(?<![\w+.:-])(?:[\w+.-]+:){0,4}\/\/|(?<!mailto):(?!\s)/, "@"],
    [/%2F%2F/i, "%40"],
  ] as const) {
    const end = text.lastIndexOf(closing);
    const match = end > 0 && opening.exec(text.slice(0, end));
    if (match) yield [match.index + match[0].length, end];
  }
}

/** Credentials without a label, which only their place gives away. Each pattern matches what stands before one. */
function* knownFormsIn(text: string): Generator<Span> {
  for (const lead of [
    // The address of a webhook or a bot is all that it takes to use it.
    /\/\/(?:hooks\.[\w.-]{1,64}\/\w{1,64}\/|[\w.-]{1,64}\/(?:(?:api\/(?:v\d+\/)?)?webhook(?:s|b2)?\/(?=[\da-f-]{16})|hooks\/(?=[a-z\d]{26}))|api\.telegram\.org\/bot)/i,
    // The key of an Azure function.
    /[?&]code=(?=[\w%=+/-]{20})/,
    // The value of an Authorization header.
    /^(?:Basic|[Tt]oken|ApiKey|Bot) (?=\S+[A-Z\d=])(?=[\w+/=-]{8,}$)/,
    // A token that its issuer marks: Stripe's, GitHub's, GitLab's, Slack's, and a JWT.
    /\b(?:(?:[rs]k_(?:live|test)_|whsec_|gh[opsu]_|github_pat_|glpat-|xox[abps]-)(?=[\w-]{8})|eyJ(?=[\w-]{10,500}\.eyJ))/,
    // The short flags that give a password to well-known programs.
    /\b(?:(?:mysql|mariadb|mongo|sshpass|docker login)[\w-]{0,16}(?=\s).{0,500}?\s-p|redis-cli\b.{0,500}?\s-a |curl\b.{0,500}?\s(?:-u|--user) )/s,
    // A database URL that was cut off in its password, as a `#` does in a .env file.
    /^(?!https?:|wss?:)[a-z][\w+-]{0,32}:\/\/[\w.-]*:(?!\d*(?:[/?;,]|$)|[${<])(?=[^@]*$)/i,
  ]) {
    const match = lead.exec(text);
    if (match) yield [match.index + match[0].length, text.length];
  }
  // Oracle's `user/password@host:1521/service`.
  const oracle = /^\w+\/(?=.+@(?:\/\/|\(|[\w.-]+(?::\d|\/[A-Z])))/.exec(text);
  if (oracle && !text.includes("@sha256:")) yield [oracle[0].length, text.lastIndexOf("@")];
}

/** What follows a secret's label, as a query, a connection string, JSON, XML or a command line has it. */
function* labelledIn(text: string): Generator<Span> {
  const labelled =
    /-----BEGIN (?!PUBLIC)[A-Z ]{0,40}KEY[A-Z ]{0,10}-----|(?<![\w-])(?:([\w-]+)((?:[\s"'`\\\]]|(?<=\\)[tnr]|%2[027]|%5D|&quot;){0,64}(?:[=:>]|%(?:25)*3[AD]|u003[AD]|(?<=["']),))|(-[\w-]+)\s|Bearer\s)[ \t]*/gi;
  let isJson: boolean | undefined;
  for (let match = labelled.exec(text); match; match = labelled.exec(text)) {
    const [, word, separator = "", flag] = match;
    const label = word ?? flag;
    if (label && !isSecretLabel(label, separator)) continue;
    if (word && separator === ":" && isSchemeOrHost(text, match.index, labelled.lastIndex)) continue;
    const start = labelled.lastIndex;
    isJson ??= unlessThrown(() => JSON.parse(text)) !== undefined;
    labelled.lastIndex =
      isJson && /^"\s*:$/.test(separator) ? endOfJsonString(text, start) : endOfBareValue(text, start);
    yield [start, labelled.lastIndex];
  }
}

/** Some words label a secret in a pair, though a setting or a host may well have them as its name. */
const isSecretLabel = (label: string, separator: string): boolean =>
  isSensitiveName(label) ||
  /(?:^|[-_])sig$|signature$/i.test(label) ||
  (separator !== ":" && /(?:(?<!by|com)pass|passcode|key|^auth|^jwt|^pin)$/i.test(label));

/** `secrets://vault` and `http://secrets:8200/` have a colon, but are no pairs. */
function isSchemeOrHost(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(start - 9, 0), start), text.slice(end, end + 7)];
  return after.startsWith("//")
    ? /^(?:optional:)?$/.test(before)
    : before.endsWith("//") && /^\d{2,5}(?:\/|$)/.test(after);
}

/** A value without quotes certainly ends where a well-known setting starts. Any other `;` or `&` may be its own. */
function endOfBareValue(text: string, start: number): number {
  const next = /[&;] ?(?:user(?:name| id)?|uid|db|database|server|host|port|ssl(?:mode)?|encrypt|charset)=/gi;
  next.lastIndex = start;
  return (!/^[\s"'`\\{[(<&]/.test(text.charAt(start)) && next.exec(text)?.index) || text.length;
}

function endOfJsonString(text: string, start: number): number {
  const string = /"(?:[^"\\]|\\.){0,4096}"/y;
  string.lastIndex = start;
  return string.test(text) ? string.lastIndex : text.length;
}

// Words that make a name sensitive wherever they stand. `application.json` counts, since it can hold any other property.
const SENSITIVE_PART =
  /passw(?:or)?d|passphrase|mnemonic|secret|(?<!allow|with)credential|authorization|applicationjson|(?:priv(?:ate)?|api|access|signing|encryption|master|licen[cs]e|account|auth|session|ssh|hmac|jwt)key/;
// `token` names a secret only at the end of an element: `token-ttl` and `max-tokens` are settings.
const SENSITIVE_ENDING = /(?:token|pwd|salt|pepper)(?:value)?$/;
// Short words name a secret only at the end of a name, or before a stage or an encoding: `STRIPE_KEY_LIVE`.
const SENSITIVE_LAST_WORD =
  /(?:^|[^a-z])(?:[a-z]*(?<!by|com)pass|(?:bind|root|db)?ps?w|pat|creds|keys?|dsn|cookie|(?:redis|basic)[-_]auth)(?:[-_](?:prod|production|live|staging|test|dev|pem|base64|b64|hex))?[\d\W_]*$/;

/** Whether a name, in any spelling, looks like that of a secret. */
export function isSensitiveName(name: string): boolean {
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase();
  if (SENSITIVE_PART.test(words.replace(/[^a-z]/g, "")) || SENSITIVE_LAST_WORD.test(words.slice(-64)))
    return true;
  return words
    .split(/[.[\]]/)
    .some(
      (element) =>
        SENSITIVE_ENDING.test(element.replace(/[^a-z]/g, "")) ||
        /^(?:.*[-_])?(?<!max[-_])tokens$/.test(element),
    );
}
