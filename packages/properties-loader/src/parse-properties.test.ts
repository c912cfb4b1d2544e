import { ConfigError, LIMITS, type Problem } from "@propbind/problems";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errorOf, problemsOf } from "../../../tooling/testing/failure.ts";
import { parseProperties, propertiesLoader } from "./index.ts";

const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };

const read = (content: string | Uint8Array): string[][] =>
  parseProperties(content, "a").map((document) => document.map(({ key, value }) => `${key}=${value}`));

describe("parseProperties", () => {
  it.each(["\n", "\r\n", "\r"])("points at each value when lines end in %j", (end) => {
    const text = ["# note \\", "a : one \\", "  two", "b[]=x,\\", " y"].join(end);
    const origin = (line: number, column: number) => ({ resource: "a", line, column });
    expect(propertiesLoader.load(text, "a")).toStrictEqual([
      [
        { key: "a", value: "one two", origin: origin(2, 5), written: "lines" },
        { key: "b[0]", value: "x", origin: origin(4, 5) },
        { key: "b[1]", value: "y", origin: origin(5, 2) },
      ],
    ]);
  });

  it.each(["utf8", "latin1", "utf16le"] as const)("reads %s bytes", (encoding) => {
    expect(read(Buffer.from("city=Zürich", encoding))).toEqual([["city=Zürich"]]);
  });

  it("starts a document at a separator, unless it is part of a banner", () => {
    expect(read("a=1\n#---\nb=2\n#---\n# Mail\n#---\nc=3")).toEqual([["a=1"], ["b=2", "c=3"]]);
  });

  it("reads an escaped comment mark as the start of a key", () => {
    expect(read("\\#a=1")).toEqual([["#a=1"]]);
  });

  it("drops a backslash at the end of the file", () => {
    expect(read("a=x\\")).toEqual([["a=x"]]);
  });

  it("warns of a duplicate only if it is in the same document and has another value", () => {
    const warnings: Problem[] = [];
    parseProperties("a=hunter1\nb=1\nb=1\na=hunter2\n#---\nb=2", "a", (warning) => warnings.push(warning));
    expect(warnings).toMatchObject([
      { code: "duplicate", name: "a", message: expect.stringContaining("line 1"), origin: { line: 4 } },
    ]);
    expect(JSON.stringify(warnings)).not.toContain("hunter");
  });

  it("points at a bad Unicode escape without quoting it", () => {
    const error = errorOf(() => read("a=1\nb=C:\\users"));
    expect(error.problems).toMatchObject([{ code: "syntax", name: "", origin: { line: 2, column: 5 } }]);
    expect(error.message).not.toContain("sers");
  });

  it.each([
    ["properties", `a[]=${",".repeat(LIMITS.properties + 1)}`],
    ["characters", `${"k".repeat(1e6)}[]=${",".repeat(100)}`],
  ])("refuses a list that expands to too many %s", (bound, text) => {
    expect(problemsOf(() => read(text))).toMatchObject([
      { code: "limit", message: expect.stringContaining(bound) },
    ]);
  });
});

describe("generated text", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."\\\\\n\r\t\f =:#!,u0a", "[]", "#---"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
  );
  const text = fc.string({ unit, maxLength: 30, size: "max" });

  it("throws nothing but a ConfigError", () => {
    const check = (content: string | Uint8Array): void => {
      try {
        for (const { key } of parseProperties(content, "a").flat()) expect(key).not.toBe("");
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
      }
    };
    fc.assert(fc.property(fc.oneof(text, fc.uint8Array()), check), runs);
  });

  it("reads back what was written with escapes", () => {
    const escaped = (raw: string): string =>
      raw
        .replace(/[\\ =:#!]/g, "\\$&")
        .replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const entry = fc.tuple(
      text.map((inner) => `<${inner}>`),
      text,
      fc.constantFrom("=", " : ", "\t", "=\\\n  "),
    );
    fc.assert(
      fc.property(fc.uniqueArray(entry, { selector: ([key]) => key }), (entries) => {
        const file = entries.map(
          ([key, value, separator]) => `${escaped(key)}${separator}${escaped(value)}\n`,
        );
        const found = parseProperties(file.join(""), "a").flat();
        expect(found.map(({ key, value }) => [key, value])).toEqual(
          entries.map(([key, value]) => [key, value]),
        );
      }),
      runs,
    );
  });
});
