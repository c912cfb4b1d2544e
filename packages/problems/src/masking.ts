/** Stands for a sensitive value, whatever its length. */
export const MASK = "******";

// Inline JSON is among them because it can hold any other property.
const SENSITIVE_PART =
  /passw(?:or)?d|passphrase|secret|(?<!allow|with)credential|authorization|applicationjson|(?:private|api|access|signing|encryption|master|licen[cs]e|account|auth|session|ssh|hmac|jwt)key/;
// `token` names a secret only at the end of an element: `token-ttl` and `max-tokens` are settings.
const SENSITIVE_ENDING = /(?:token|pwd|salt)(?:value)?$/;
const SENSITIVE_LAST_WORD = /(?:^|[^a-z])(?:pass|pw|key|keys|dsn|cookie)[\d\W_]*$/;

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

/** Masks credentials inside any text: `user:password@` in URLs, and pairs such as `password=...`. */
export function maskCredentials(text: string): string {
  return maskPairs(text.includes("@") ? maskUserInfo(text) : text);
}

/** Masks a secret inside a name. A line that lost its space, `password:hunter2`, is all key. */
export function maskName(name: string): string {
  const cut = name.search(/[:=\s]/);
  const isPair = cut > 0 && isSensitiveName(name.slice(0, cut)) && !name.slice(0, cut).includes("[");
  return isPair ? name.slice(0, cut + 1) + MASK : maskCredentials(name);
}

function maskUserInfo(text: string): string {
  // A password may hold `/`, `#`, `@` or a space unescaped, so everything up to the last `@` goes.
  return text.replace(/^.*$/gm, (line) => {
    const end = line.lastIndexOf("@");
    const start = userInfoStart(line.slice(0, Math.max(end, 0)));
    return start < 0 ? line : `${line.slice(0, start)}${MASK}${line.slice(end)}`;
  });
}

function userInfoStart(beforeAt: string): number {
  const slashes = beforeAt.indexOf("//");
  if (slashes >= 0) return slashes + 2;
  // With no scheme, `user:password@host` still has its colon. An e-mail address has none.
  const wordStart = beforeAt.lastIndexOf(" ") + 1;
  const colon = beforeAt.indexOf(":", wordStart);
  return colon < 0 || beforeAt.startsWith("mailto:", wordStart) ? -1 : colon + 1;
}

function maskPairs(text: string): string {
  const label = /(?<![\w-])([\w-]+)["']?(?:[ \t]?=|:)[ \t]*/g;
  const value = /"[^"]*"?|'[^']*'?|[^&;\n]*/y;
  let masked = "";
  let copied = 0;
  for (let pair = label.exec(text); pair; pair = label.exec(text)) {
    const name = pair[1] ?? "";
    const isScheme = text.startsWith("//", label.lastIndex);
    if (isScheme || !(isSensitiveName(name) || /^sig(?:nature)?$/i.test(name))) continue;
    value.lastIndex = label.lastIndex;
    if (!value.exec(text)?.[0]) continue;
    masked += text.slice(copied, label.lastIndex) + MASK;
    copied = value.lastIndex;
    label.lastIndex = copied;
  }
  return masked + text.slice(copied);
}
