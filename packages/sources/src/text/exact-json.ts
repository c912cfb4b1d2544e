/** `JSON.parse`, but a number that JavaScript would change, such as `1.10` or `9007199254740993`, stays text. */
export function parseJsonExactly(text: string): unknown {
  // Quoting a number could make valid JSON of a text that is none.
  const parsed: unknown = JSON.parse(text);
  let isInString = false;
  const quoted = text.replace(/\\.|"|-?\d[\d.eE+-]*/gs, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString || token === '"' || String(Number(token)) === token ? token : `"${token}"`;
  });
  return quoted === text ? parsed : JSON.parse(quoted);
}
