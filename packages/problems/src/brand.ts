/**
 * Makes `instanceof` hold across copies of a class: ESM beside CJS, or the bundle beside a
 * single package. Call it from the class's static block.
 */
export function brand(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`propbind.${name}`);
  // Bundlers rename classes, and Node prints that name.
  Object.defineProperty(type, "name", { value: name });
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      const isSubclass = this !== type;
      if (isSubclass) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === "object" && candidate !== null && mark in candidate;
    },
  });
}
