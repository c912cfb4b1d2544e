import { LIMITS, type Problem } from "@propbind/problems";
import { parse } from "dotenv";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { dotenvLoader, parseDotenv } from "./index.ts";

const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 5000) };

const valuesOf = (text: string): Record<string, string> =>
  Object.fromEntries(
    parseDotenv(text, ".env")
      .flat()
      .map(({ key, value }) => [key, value]),
  );

function warningsOf(text: string): Problem[] {
  const warnings: Problem[] = [];
  parseDotenv(text, ".env", (warning) => warnings.push(warning));
  return warnings;
}

describe("parseDotenv", () => {
  it.each(["\n", "\r\n", "\r"])("points at each value when lines end in %j", (end) => {
    const text = ["# note", "export A = 1 # one", 'B="x', 'y"', "C='${A}'", "D="].join(end);
    const origin = (line: number, column: number) => ({ resource: ".env", line, column });
    expect(dotenvLoader.load(text, ".env")).toStrictEqual([
      [
        { key: "A", value: "1", origin: origin(2, 12), shell: true },
        { key: "B", value: "x\ny", origin: origin(3, 3), shell: true },
        { key: "C", value: "${A}", origin: origin(5, 3), literal: true },
        { key: "D", value: "", origin: origin(6, 3), shell: true },
      ],
    ]);
  });

  it("gives no document when nothing is assigned", () => {
    expect(parseDotenv("# note\n\n", ".env")).toEqual([]);
  });

  it("keeps keys that objects inherit", () => {
    const [document] = parseDotenv('__proto__="a"\nconstructor=b', ".env");
    expect(document?.map(({ key, value }) => `${key}=${value}`)).toEqual(["__proto__=a", "constructor=b"]);
  });

  it("reads UTF-16 and refuses Latin-1", () => {
    expect(parseDotenv(Buffer.from("\ufeffA=ü", "utf16le"), ".env")[0]?.[0]?.value).toBe("ü");
    expect(problemsOf(() => parseDotenv(Buffer.from("A=üb", "latin1"), ".env"))[0]?.code).toBe("encoding");
  });

  it("gives dotenv's keys and values for generated text", () => {
    const parts = [
      ..."\n\n\r \t\"\"''`#=:\\ab$é\u00a0",
      "\nA=",
      "\nB=",
      "\nc.d: ",
      "export ",
      "\\n",
      '\\"',
      "\\'",
      " #",
      "\u2028x",
      "\u2029E=",
    ];
    const texts = fc
      .array(fc.constantFrom(...parts), { maxLength: 25, size: "max" })
      .map((all) => all.join(""));
    fc.assert(
      fc.property(texts, (text) => {
        expect(valuesOf(text)).toEqual(parse(text));
      }),
      runs,
    );
  });
});

describe("warnings", () => {
  it.each([
    ["PW=hunter#2", "a # starts a comment"],
    ["PW=#hunter2", "a # starts a comment"],
    ["hunter2", "not an assignment"],
    ["PW hunter2", "not an assignment"],
    ['PW="hunter2', "not closed"],
    ["PW='hunter' 2", "not closed"],
  ])("%s is told once, by its line and not its text", (line, message) => {
    const warnings = warningsOf(`A=1\n${line}\nB="2"`);
    expect(warnings).toMatchObject([
      { code: "syntax", name: "", message: expect.stringContaining(message), origin: { line: 2 } },
    ]);
    expect(JSON.stringify(warnings)).not.toContain("hunter");
  });

  it.each(["GRÖSSE=1", "MAIL:PORT=1", "MAIL PORT=1"])("%s is told what a name may hold", (line) => {
    expect(parseDotenv(line, ".env", () => {})).toEqual([]);
    expect(warningsOf(line)).toMatchObject([{ hint: expect.stringContaining("only A-Z, a-z, 0-9") }]);
  });

  it("are absent for comments, quoted # and equal duplicates", () => {
    expect(warningsOf('# a\nA=1 # b\nB="x#y"#c\nC= # d\nE=#your key here\nA=1\nD="{"a":1}"')).toEqual([]);
  });

  it("name both lines of a duplicate with another value, and the later one wins", () => {
    expect(valuesOf("A=1\nA=2")).toEqual({ A: "2" });
    expect(warningsOf("A=1\nA=2")).toMatchObject([
      { code: "duplicate", name: "A", message: expect.stringContaining("line 1"), origin: { line: 2 } },
    ]);
  });

  it("stop at 100 for a file of stray lines", () => {
    expect(warningsOf("stray\n".repeat(1000))).toHaveLength(100);
  });
});

describe("large files", () => {
  const size = LIMITS.fileBytes - 10;

  it("reads a quoted value as large as a file may be", () => {
    expect(valuesOf(`A="${"x".repeat(size)}"`).A).toHaveLength(size);
  });

  it("reads past millions of blank lines", () => {
    expect(valuesOf(`${"\n".repeat(size)}?\nA=1`)).toEqual({ A: "1" });
  });

  it("refuses more properties than the limit", () => {
    const [problem] = problemsOf(() => valuesOf("A=1\n".repeat(LIMITS.properties + 1)));
    expect(problem).toMatchObject({ code: "limit", origin: { line: LIMITS.properties + 1 } });
  });

  it("refuses quotes after Unicode line separators in a bare value", () => {
    expect(problemsOf(() => valuesOf(`A=x${"\u2028'a".repeat(100_000)}`))[0]?.code).toBe("syntax");
  });
});
