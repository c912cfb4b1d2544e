import { maskCredentials, maskName, type Origin } from "@propbind/problems";
import { isControlKey, type Property, type PropertySource } from "@propbind/sources";

/**
 * The properties of a source, without control keys and without keys that are really pieces of a secret that
 * lacked its quotes. Such a key must not be named, so `onPiece` is told only where it is.
 */
export function settingsIn(source: PropertySource, onPiece?: (origin: Origin) => void): Property[] {
  const settings: Property[] = [];
  let isInPem = false;
  for (const property of source.properties()) {
    const { key, value } = property;
    // Each line of a PEM key is a name without a value, up to its last line or the next real setting.
    isInPem &&= /^=*$/.test(value) && /^[A-Za-z\d+/]+$/.test(key);
    const isSecret = isInPem || key.startsWith("-----END") || isPiece(property, source);
    isInPem ||= value.includes("-----BEGIN") && !value.includes("-----END");
    if (isControlKey(key)) continue;
    if (isSecret) onPiece?.(property.origin);
    else settings.push(property);
  }
  return settings;
}

function isPiece({ key, value, empty, origin }: Property, source: PropertySource): boolean {
  const { line = 0, column = 1 } = origin;
  // `password:hunter2`, without its space.
  if (/[:=]/.test(key) && !key.includes("[") && maskName(key) !== key) return true;
  // `password: {abc}` and `{password: ab,cd}`, in which YAML sees keys without a colon.
  const before =
    (empty === "null" && source.line?.(line)?.slice(Math.max(column - 200, 0), column - 1)) || "";
  if (before.includes("{") && !/[:,[]\s*$/.test(before) && maskCredentials(`${before}x`) !== `${before}x`)
    return true;
  const isBase64 = (text = ""): boolean => /^(?=.*\d)[A-Za-z\d+/]{40,}$/.test(text.trim());
  return /^=?$/.test(value) && (isBase64(key) || isBase64(source.line?.(line - 1)));
}
