import { describe, expect, it } from "vitest";
import { jsonLoader, parseYaml } from "./index.ts";

/** An anchor sends a file to the full parser. */
const YAML_READERS = [
  ["the scanner", (text: string) => parseYaml(text, "a.yml").flat()],
  ["the full parser", (text: string) => parseYaml(`${text}\nz: &z x`, "a.yml").flat().slice(0, -1)],
] as const;

describe.each(YAML_READERS)("%s", (_, read) => {
  const typesOf = (values: string) => read(`a: [${values}]`).map(({ type }) => type);

  it("notes true booleans and numbers", () => {
    expect(typesOf("true, True, TRUE, false, FALSE")).toEqual(Array(5).fill("boolean"));
    expect(typesOf("0, -1, 8080, 0.5")).toEqual(Array(4).fill("number"));
  });

  it("notes no type where reading one would lose something, or quotes make text", () => {
    const values = `0123, 1.10, 1e3, +1, -0, 0x1F, 9007199254740993, -Infinity, NaN, NO, on, tRUE, "5", 'true', ~`;
    expect(typesOf(values)).toEqual(Array(15).fill(undefined));
  });

  it("keeps the written path only below a key with a dot or bracket", () => {
    const text = "x:\n  .js: 1\n  a.org:\n    - k: [1]\n    - []\n  '[b]':\n  plain:\n    - 1\ny: 1";
    expect(read(text).map(({ keys }) => keys)).toEqual([
      ["x", ".js"],
      ["x", "a.org", "[0]", "k", "[0]"],
      ["x", "a.org", "[1]"],
      ["x", "[b]"],
      undefined,
      undefined,
    ]);
  });

  it("keeps two properties whose paths join to one key", () => {
    expect(read("a.b: 1\na:\n  b: 2")).toMatchObject([{ key: "a.b", keys: ["a.b"] }, { key: "a.b" }]);
  });

  it("doubts a Windows path only in double quotes with single backslashes", () => {
    const text = String.raw`a: ["C:\temp\new", "C:\\temp", 'C:\temp', C:\temp, "one\ntwo"]`;
    expect(read(text).map(({ doubt }) => doubt)).toEqual(["backslash", ...Array(4).fill(undefined)]);
  });
});

it("a tag decides whether a scalar has a type, and an alias keeps it", () => {
  const properties = parseYaml('a: [!!str 1, !!int "2", &b true, *b]', "a.yml").flat();
  expect(properties.map(({ type }) => type)).toEqual([undefined, "number", "boolean", "boolean"]);
});

it("JSON notes the same facts", () => {
  const text = String.raw`{"a": {"./b.json": [false]}, "n": 1, "t": "1", "dir": "D:\temp"}`;
  expect(
    jsonLoader
      .load(text, "a.json")
      .flat()
      .map(({ type, keys, doubt }) => ({ type, keys, doubt })),
  ).toEqual([
    { type: "boolean", keys: ["a", "./b.json", "[0]"] },
    { type: "number" },
    {},
    { doubt: "backslash" },
  ]);
});
