import { ConfigError } from "@propbind/problems";
import fc from "fast-check";
import { expect } from "vitest";

/** Checks that `parse` throws nothing but a ConfigError, on any text and on text made of its own `tokens`. */
export function expectOnlyConfigErrors(tokens: readonly string[], parse: (text: string) => unknown): void {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...tokens) }));
  const property = fc.property(text, (input) => {
    try {
      parse(input);
    } catch (error) {
      expect(error).toBeInstanceOf(ConfigError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
}
