import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errorOf, problemsOf } from "../../../tooling/testing/failure.ts";
import { jsonLoader, parseYaml } from "./index.ts";

const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

describe("jsonLoader", () => {
  it.each(["\n", "\r\n", "\r"])("keeps numbers as written, with tabs and lines that end in %j", (end) => {
    const text = ["{", '\t"a":1.10,', '\t"b":[9007199254740993,null]', "}"].join(end);
    const origin = (line: number, column: number) => ({ resource: "a.json", line, column });
    expect(jsonLoader.load(text, "a.json")).toStrictEqual([
      [
        { key: "a", value: "1.10", origin: origin(2, 6) },
        { key: "b[0]", value: "9007199254740993", origin: origin(3, 7) },
        { key: "b[1]", value: "", origin: origin(3, 24), empty: "null", written: "null" },
      ],
    ]);
  });

  it.each(["", " \n", "{}"])("gives no document for %j", (text) => {
    expect(jsonLoader.load(text, "a.json")).toEqual([]);
  });

  it("skips comments and trailing commas, and keeps counting lines", () => {
    const text = '// a\n{ /* b\n// "c": 0 */ "url": "http://h/*x*/", // d\n"list": [1, /**/],\n} // e';
    const read = jsonLoader.load(text, "a.jsonc").flat();
    expect(read.map(({ key, value, origin }) => `${key}=${value} ${origin.line}:${origin.column}`)).toEqual([
      "url=http://h/*x*/ 3:21",
      "list[0]=1 4:10",
    ]);
    expect(jsonLoader.extensions).toEqual(["json", "jsonc"]);
  });

  it("equals the YAML reading of generated JSON", () => {
    const objects = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }));
    fc.assert(
      fc.property(objects, fc.constantFrom("", "  ", "\t"), (object, indent) => {
        const text = JSON.stringify(object, null, indent);
        expect(jsonLoader.load(text, "a")).toStrictEqual(parseYaml(text, "a"));
      }),
      runs,
    );
  });

  it.each([
    ['{"a":\n1 /* hunter }', "comment is not closed"],
    ["{\n“a”: “hunter”}", "curly"],
    ['{\n"a": "hunter”,\n"b": 1}', "curly"],
    ['{\n"a”: "hunter"}', "curly"],
    ['{"a": 1}\n# hunter', "no comments"],
    ["\n```json\n{}", "code fence"],
    ["{\n'hunter2': 1}", "single quotes"],
    ["{\nhunter2: 1}", "key in double quotes"],
    ['{\n"a" "hunter"}', "a colon"],
    ['{\n"a": hunter}', "needs a value"],
    ['{\n"a": /hunter}', "needs a value"],
    ['{\n"a": 0123}', "needs a value"],
    ['{\n"a": [1,,]}', "needs a value"],
    ["{\n,}", "key in double quotes"],
    ['{"a": 1\n"hunter2": 2}', "needs a comma"],
    ['{\n"a": "C:\\hunter"}', "escape"],
    ['{\n"a": "hunter\n"}', "not closed"],
    ['{"hunter2": 1,\n"hunter2": 2}', "on line 1"],
    ['{"a": 1}\n{"hunter2": 2}', "end of the file"],
    ['{"a":\n', "file ends"],
    ['\n["hunter"]', "an object"],
  ])("refuses %j at its line, naming the cause and quoting nothing", (text, cause) => {
    const error = errorOf(() => jsonLoader.load(text, "a.json"));
    expect(error.problems).toMatchObject([{ code: "syntax", origin: { line: 2 } }]);
    expect(error.message).toContain(cause);
    expect(error.stack).not.toContain("hunter");
  });

  it("refuses 100,000 open brackets", () => {
    expect(problemsOf(() => jsonLoader.load(`{"a":${"[".repeat(100_000)}`, "a.json"))[0]?.code).toBe("limit");
  });
});
