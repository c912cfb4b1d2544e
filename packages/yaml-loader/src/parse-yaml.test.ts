import { inspect } from "node:util";
import { ConfigError, LIMITS, type Problem } from "@propbind/problems";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errorOf, problemsOf } from "../../../tooling/testing/failure.ts";
import { slowTest } from "../../../tooling/testing/slow.ts";
import { parseYaml, yamlLoader } from "./index.ts";

const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 3000) };

const read = (text: string): string[] =>
  parseYaml(text, "a.yml")
    .flat()
    .map(
      ({ key, value, empty, origin }) =>
        `${key}=${empty ? `<${empty}>` : value} ${origin.line}:${origin.column}`,
    );

describe("parseYaml", () => {
  it("gives one array for each document that has properties", () => {
    expect(yamlLoader.load("a: 0123\n---\n---\nb: NO", "a.yml")).toStrictEqual([
      [{ key: "a", value: "0123", origin: { resource: "a.yml", line: 1, column: 4 } }],
      [{ key: "b", value: "NO", origin: { resource: "a.yml", line: 4, column: 4 } }],
    ]);
  });

  it("says what each empty value stands for", () => {
    expect(read("a:  # c\nb: ~\nc: []\nd: {}\ne: ''\nf: !!str null\ng: {<<: {}}")).toEqual([
      ...["a=<null> 1:3", "b=<null> 2:4", "c=<list> 3:4", "d=<map> 4:4"],
      ...["e= 5:4", "f=null 6:4", "g=<map> 7:4"],
    ]);
  });

  it.each(["\r\n", "\r"])("reads lines that end in %j as if they ended in LF", (end) => {
    for (const text of ["a:\n  - x\n\nb: 1\n", 'a: |\n  x\n  y\nb: "p\n  q"\n'])
      expect(read(text.replaceAll("\n", end))).toEqual(read(text));
  });

  it("reads UTF-16", () => {
    expect(parseYaml(Buffer.from("\ufeffa: ü", "utf16le"), "a.yml")).toEqual(parseYaml("a: ü", "a.yml"));
  });

  it("lets own keys and earlier merges win, and points at the anchored text", () => {
    const text = "a: &a {k: 1, j: 1}\nb: &b {k: 2, i: 2}\nc:\n  j: 3\n  <<: *a\n  <<: [*b]";
    expect(read(text).slice(4)).toEqual(["c.j=3 4:6", "c.k=1 1:11", "c.i=2 2:17"]);
  });

  it("keeps scalars as text under a YAML 1.1 directive", () => {
    expect(read("%YAML 1.1\n---\na: 010\nb: off")).toEqual(["a=010 3:4", "b=off 4:4"]);
  });

  it("takes the standard tag of a list or a mapping, and a version for each document", () => {
    const text = "%YAML 1.2\n---\na: !!seq [x]\n...\n%YAML 1.2\n---\nb: !!map {c: y}";
    expect(read(text).map((line) => line.split(" ")[0])).toEqual(["a[0]=x", "b.c=y"]);
  });

  it("takes a colon at the end of a flow list's item for a key's", () => {
    expect(read("a: [b:, c]")).toEqual(["a[0].b=<null> 1:7", "a[1]=c 1:9"]);
  });

  it("warns when a whole value is read as an anchor that nothing uses", () => {
    const warnings: Problem[] = [];
    parseYaml("a: &used\nb: *used\npassword: &hunter2", "a.yml", (warning) => warnings.push(warning));
    expect(warnings).toMatchObject([{ code: "syntax", origin: { line: 3, column: 11 } }]);
    expect(JSON.stringify(warnings)).not.toContain("hunter");
  });
});

describe("mistakes", () => {
  it.each([
    ["a:\n\thunter2: 1\n\tb: 2", 2, "tab"],
    ["a:\n  b: 1\n\u00a0\u00a0hunter", 3, "looks like a space"],
    ["a: @hunter@", 1, "@...@"],
    ["a: *", 1, "starts with *"],
    ["a: *hunter\nb: *hunter", 1, "starts with *"],
    ["a: &hunter\n  <<: *hunter", 2, "holds it"],
    ["a=hunter\nb=2", 1, "key=value"],
    ["a: 1\nb=hunter\nc: 2", 2, "key=value"],
    ["a:hunter", 1, "space is missing"],
    ["a: 1\nb:hunter\nc: 2", 2, "space is missing"],
    ["a: [${hunter}, b]", 1, "placeholder"],
    ["a: {{ hunter }}", 1, "template"],
    ['a: "C:\\hunter"', 1, "backslash"],
    ['a: 1\nb: "hunter\nc: 2\nd: 3', 2, "not closed"],
    ["a: [hunter", 1, "not closed"],
    ["a: [[hunter]}", 1, "not closed"],
    ["{a: hunter\n", 2, "not closed"],
    ["a: ['hunter' 'b']", 1, "comma"],
    ["a: [hunter,, b]", 1, "comma"],
    [`a: ["hunter"']`, 1, "comma"],
    ["a: 'hunter'# b", 1, "space before its #"],
    ["a: | hunter", 1, "starts with | or >"],
    [`%hunter: 1\n${"#".repeat(80)}\nb: 2`, 3, "no --- follows"],
    ["a: hunter: 2", 1, "colon and a space"],
    ["a:\n    b: 1\n  hunter2: 2", 3, "same column"],
    ["hunter2: 1\nb: 2\n'hunter2': 3", 3, "on line 1"],
    ["a: !hunter2", 1, "starts with !"],
    ["a: !hunter!2 x", 1, "starts with !"],
    ["a: !!binary hunter", 1, "tag"],
    ["a: !!set {hunter}", 1, "tag"],
    ["a: !!map [hunter]", 1, "tag"],
    ["? *hunter\n: 1\n? *hunter\n: 2", 1, "no anchor"],
    ["%YAML 1.2\n%YAML 1.2\n---\na: hunter", 2, "directive"],
    ["a: >hunter", 1, "starts with | or >"],
    ["a: 1\n<<<<<<< hunter\nb: 2", 2, "conflict"],
    ["[hunter2]: 1", 1, "key is a list"],
    ["a: “hunter: x”", 1, "curly"],
    ['a: 1\nb: "hunter”\nc: 2', 2, "curly"],
    ["a: 'hunter’", 1, "curly"],
    ["a: it’s hunter: 2", 1, "colon and a space"],
    ["- hunter", 1, "not a mapping"],
  ])("%j is one problem on line %i that names its cause and quotes nothing", (text, line, cause) => {
    const error = errorOf(() => parseYaml(text, "a.yml"));
    expect(error.problems).toMatchObject([
      { code: "syntax", name: "", origin: { resource: "a.yml", line, column: expect.any(Number) } },
    ]);
    expect(error.message).toContain(cause);
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain("hunter");
  });

  it("finds a repeated key among many", () => {
    const keys = Array.from({ length: 100 }, (_, i) => `k${i}: 1\n`).join("");
    expect(problemsOf(() => parseYaml(`${keys}k90: 2`, "a.yml"))).toMatchObject([{ origin: { line: 101 } }]);
  });

  it("reports independent mistakes together", () => {
    const problems = problemsOf(() => parseYaml("a: 1\na: 2\nb: !x y\n---\nc: *d", "a.yml"));
    expect(problems.map(({ origin }) => origin?.line)).toEqual([2, 3, 5]);
  });

  slowTest("throws nothing but a ConfigError that quotes nothing, whatever the text", () => {
    const parts = [
      ..."\n \t:-?#'\"\\[]{},&*!|>%@\u0002\u0018\u001f",
      "hunter2",
      "hunter2: ",
      "\n  ",
      "- ",
      "? ",
      ": ",
      "&a ",
      "*a ",
      "<<: ",
      "!!",
      "\n---\n",
      "\n...\n",
      "%TAG ",
    ];
    const check = (chosen: string[]): void => {
      try {
        for (const { origin } of parseYaml(chosen.join(""), "a.yml").flat())
          expect(origin.column).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
        expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain("hunter");
      }
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 14, size: "max" }), check), runs);
  });
});

describe("limits", () => {
  const lines = (count: number, line: (i: number) => string): string =>
    Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
  const chain = (seed: string, length: number, next: (alias: string) => string): string =>
    `a0: &a0 ${seed}\n${lines(length, (i) => `a${i + 1}: &a${i + 1} ${next(`*a${i}`)}`)}`;
  const nested = (depth: number): string => lines(depth, (i) => `${" ".repeat(i)}a:`);

  it.each([
    ["doubling aliases", () => chain("x", 40, (a) => `[${a}, ${a}]`), "properties"],
    ["doubling empty lists", () => chain("[]", 40, (a) => `[${a}, ${a}]`), "properties"],
    ["doubling merges", () => chain("{}", 40, (a) => `{x: {<<: ${a}}, y: {<<: ${a}}}`), "properties"],
    [
      "repeated merges",
      () => `a: &a\n${lines(1000, (i) => ` ${i}: 1`)}b: {<<: [${"*a,".repeat(1000)}]}`,
      "merged",
    ],
    ["a chain of aliases", () => chain("x", 100, (a) => `[${a}]`), "nesting"],
    ["open brackets", () => `a: ${"[".repeat(100_000)}`, "nesting"],
    ["dashes", () => `a:\n${"- ".repeat(100_000)}`, "nesting"],
    ["deep indentation", () => nested(LIMITS.nesting + 1), "nesting"],
    ["a long key over many values", () => `? ${"k".repeat(1e6)}\n: [${"1,".repeat(100)}]`, "characters"],
    ["a long plain list", () => `a:\n${"-\n".repeat(LIMITS.properties + 1)}`, "properties"],
    ["more than yaml can hold", () => `a: &a [${"x,".repeat(400_000)}]`, "tokens"],
    ["a block of blank lines", () => `a: |\n x${"\n".repeat(2e6)} y`, "tokens"],
    ["comments under blank lines", () => `a: &a 1${"\n".repeat(1e5)}${"#\n".repeat(1e5)}`, "tokens"],
  ])("refuses %s", (_, text, bound) => {
    expect(problemsOf(() => parseYaml(text(), "a.yml"))).toMatchObject([
      { code: "limit", message: expect.stringContaining(bound), origin: { line: expect.any(Number) } },
    ]);
  });

  it.each(["", " !!str x", " [ ]", " { }"])("reads the deepest nesting that ends in %j", (leaf) => {
    const [document] = parseYaml(nested(LIMITS.nesting).trimEnd() + leaf, "a.yml");
    expect(document?.[0]?.key.split(".")).toHaveLength(LIMITS.nesting);
  });

  it("reads 50,000 aliases in one mapping", () => {
    expect(read(`a: &a x\n${lines(50_000, (i) => `k${i}: *a`)}`)).toHaveLength(50_001);
  });
});
