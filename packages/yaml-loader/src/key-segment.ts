/** What a mapping's key adds to the key above it. As in Spring, no dot goes before a bracket. */
export function keySegment(key: string, isFirst: boolean): string {
  return isFirst || key.startsWith("[") ? key : `.${key}`;
}
