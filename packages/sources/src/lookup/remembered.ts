/** Most texts that fill a cache, such as a map's keys or a client's headers, never repeat. So it stays small. */
const [MOST_TEXTS, LONGEST_TEXT] = [2000, 100];

/** The same function, with a cache of its recent results. */
export function remembered<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      result = compute(text);
      if (results.size >= MOST_TEXTS) results.clear();
      if (text.length <= LONGEST_TEXT) results.set(text, result);
    }
    return result;
  };
}

/** Makes a function that computes its result once for each `key` object. `more` is used only in that first call. */
export function rememberedFor<Key extends object, T, More = void>(
  compute: (key: Key, more: More) => T,
): (key: Key, more: More) => T {
  const results = new WeakMap<Key, T>();
  return (key, more) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as T;
    const result = compute(key, more);
    results.set(key, result);
    return result;
  };
}
