import fc from "fast-check";
import { expect, test } from "vitest";
import { mapSource, PlaceholderResolver } from "../index.ts";

function resolve(value, record = {}, more = {}) {
  const resolver = new PlaceholderResolver([mapSource(record)]);
  return resolver.resolve({ key: "it", value, origin: { resource: "test" }, ...more });
}

test.for([
  ["random.uuid", /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
  ["random.value", /^[\da-f]{32}$/],
  ["random.int", /^-?\d{1,10}$/],
  ["random.long", /^-?\d{1,19}$/],
])("%s has its form, and differs each time", ([key, form]) => {
  const values = Array.from({ length: 5 }, () => resolve(`\${${key}}`).text);
  for (const value of values) expect(value).toMatch(form);
  expect(new Set(values).size).toBeGreaterThan(1);
});

test("a random range leaves its end out, and an empty one has no value", () => {
  const seen = (key) => [...new Set(Array.from({ length: 200 }, () => resolve(`\${${key}}`).text))].sort();
  expect([seen("random.int(2)"), seen("random.long[-1,1]")]).toEqual([
    ["0", "1"],
    ["-1", "0"],
  ]);
  expect(resolve("${random.int(0)}").failure.reason).toBe("unset");
});

test("any other name below random is an ordinary one", () => {
  expect(resolve("${random.seed:7}").text).toBe("7");
});

test("defaults that are nested too deep are a failure", () => {
  expect(resolve(`${"${a:".repeat(1000)}x${"}".repeat(1000)}`).failure.reason).toBe("too-deep");
});

test("a random property is the same wherever it is referred to", () => {
  const [first, second] = resolve("${id} ${id}", { id: "${random.uuid}" }).text.split(" ");
  expect(first).toBe(second);
});

test("an upper-case key does not find a lower-case one, so port can default to ${PORT}", () => {
  expect(resolve("${port}", { port: "${PORT:80}" }).text).toBe("80");
});

test("the shell's ${A:?} fails if A is unset or empty", () => {
  expect(resolve("${A:?needed}", { A: "" }, { shell: true }).failure).toMatchObject({
    reason: "unset",
    key: "A",
  });
});

test("arbitrary text resolves or fails, and never throws", () => {
  const text = fc.string({
    unit: fc.constantFrom("${", "}", "{", ":", ":-", "\\", "a", "b", "[", ".", "random.int(", "1)", "\ud800"),
  });
  const property = fc.property(text, text, text, fc.boolean(), (value, a, b, shell) => {
    const resolution = resolve(value, { a, b }, { shell });
    if (resolution.failure || !value.includes("${")) expect(resolution.text).toBe(value);
    else expect(resolution.text).toBeTypeOf("string");
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
