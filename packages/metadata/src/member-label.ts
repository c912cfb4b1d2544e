/** The element for a key of a map or an index of a list. */
export function memberLabel(key: string, isIndex: boolean): string {
  return isIndex || !/^[\w.-]+$/.test(key) ? `[${key}]` : key;
}
