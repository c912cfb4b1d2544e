/** Whether YAML reads this text, unquoted, as null. */
export function isNullWord(text: string): boolean {
  return text === "" || text === "~" || text === "null" || text === "Null" || text === "NULL";
}
