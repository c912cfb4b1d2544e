const URL_PARTS = "href protocol username password host hostname port pathname search hash";

/** `Object.freeze` leaves a Date and a URL open to change. An instance of a subclass is the caller's. */
export function lockedCopy(value: Date | URL): Date | URL {
  if (Object.getPrototypeOf(value) === Date.prototype)
    return disable(
      new Date(value as Date),
      Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set")),
    );
  if (Object.getPrototypeOf(value) !== URL.prototype) return value;
  const url = new URL(value as URL);
  // The converter gives its URLs a way to be inspected without their password.
  const inspect = Symbol.for("nodejs.util.inspect.custom");
  if (Object.hasOwn(value, inspect))
    Object.defineProperty(url, inspect, { value: Reflect.get(value, inspect) });
  for (const part of URL_PARTS.split(" "))
    Object.defineProperty(url, part, { get: () => Reflect.get(URL.prototype, part, url), set: refuse });
  disable(url.searchParams, ["set", "append", "delete", "sort"]);
  return url;
}

/** Freezes a value, and makes the methods that would change it throw. */
export function disable<T extends object>(value: T, methods: readonly string[]): T {
  for (const method of methods) Object.defineProperty(value, method, { value: refuse });
  return Object.freeze(value);
}

function refuse(): never {
  throw new TypeError("Configuration is read-only: change a copy instead");
}
