/** A name with one more element. No dot goes before a bracket. */
export function joinName(parent: string, label: string): string {
  return parent && !label.startsWith("[") ? `${parent}.${label}` : parent + label;
}

/** The element for a key of a map or an index of a list. */
export function memberLabel(key: string, isIndex: boolean): string {
  return isIndex || !/^[\w.-]+$/.test(key) ? `[${key}]` : key;
}
