import { ConfigError, LIMITS } from "@propbind/problems";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tomlLoader } from "./index.ts";

const load = (content) => tomlLoader.load(content, "app.toml").flat();
const valuesOf = (text) =>
  Object.fromEntries(load(text).map(({ key, value, empty }) => [key, empty ? { empty } : value]));
function refusalOf(text) {
  try {
    load(text);
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    return { ...error.problems[0], report: error.message };
  }
  throw new Error("the text was accepted");
}

test.for([
  ["tables and dotted keys", "a.b = 1\n[c.d]\ne.f = true", { "a.b": "1", "c.d.e.f": "true" }],
  ["lists", "a = [1, [2], { b = 3 }]", { "a[0]": "1", "a[1][0]": "2", "a[2].b": "3" }],
  ["lists of tables", "[[a]]\nb = 1\n[[a]]\n[a.c]\nd = 2", { "a[0].b": "1", "a[1].c.d": "2" }],
  [
    "integers in any base",
    "a = 1_000\nb = 0xff\nc = 0o17\nd = 0b11",
    { a: "1000", b: "255", c: "15", d: "3" },
  ],
  ["every digit", "a = 9223372036854775807\nb = 1.10", { a: "9223372036854775807", b: "1.10" }],
  ["dates as written", "a = 2024-03-02 10:30:00\nb = 07:32:00", { a: "2024-03-02 10:30:00", b: "07:32:00" }],
  [
    "what is empty",
    "a = []\nb = {}\n[c]",
    { a: { empty: "list" }, b: { empty: "map" }, c: { empty: "map" } },
  ],
  ["a table with only a table in it", "[a.b]\nc = 1\n[a]", { "a.b.c": "1" }],
  ["an exact key", '[a]\n"[/api/**]" = 1', { "a[/api/**]": "1" }],
  ["TOML 1.1", 'a = {\n  b = "\\e",\n}', { "a.b": "\x1b" }],
  [
    "brackets in strings and comments",
    `a = """${"[".repeat(99)}"""" # ${"{".repeat(99)}`,
    { a: `${"[".repeat(99)}"` },
  ],
])("it reads %s", ([, text, values]) => expect(valuesOf(text)).toEqual(values));

test("a property tells its type, its written path, and a doubt about backslashes", () => {
  const text = `a = [true, 0x10, 1.10, "1", "C:\\temp", 'C:\\temp']\n[[b."c.d"]]\ne = ""`;
  expect(load(text).map(({ type, keys, doubt }) => type ?? keys ?? doubt)).toEqual([
    ...["boolean", "number", undefined, undefined, "backslash", undefined],
    ["b", "c.d", "[0]", "e"],
  ]);
});

test("a syntax error shows its line, with the value masked", () => {
  expect(refusalOf("[db]\npassword = hunter2").report).toContain("2 | password = ******");
});

test("a file of comments has no document", () => expect(tomlLoader.load("# a\n", "app.toml")).toEqual([]));

test("an origin is at the value, whatever the encoding and the line ends", () => {
  const origins = load(Buffer.from("\ufeff[a]\r\nb = [1,\r\n  2]", "utf16le")).map(({ origin }) => origin);
  expect(origins).toEqual([
    { resource: "app.toml", line: 2, column: 6 },
    { resource: "app.toml", line: 3, column: 3 },
  ]);
});

test.for([
  ["a = 1\npassword = hunter2", 2, /needs quotes/],
  ["password: hunter2", 1, /= stands between/],
  ['password = "hunter2', 1, undefined],
  ['password = "hunter2\\q"', 1, /backslash/],
  [String.raw`dir = "C:\Users\hunter2"`, 1, /single quotes/],
  [String.raw`dir = "C:\temp\"`, 1, /single quotes/],
  [String.raw`a = ["^\d+$"]`, 1, /single quotes/],
  ['pin = 1\npin = "hunter2"', 2, undefined],
  ['a = """\nhunter2\\x\n"""', 2, /backslash/],
  ['a = "hunter2"\rb = 1', 1, /line ends/],
])("the mistake in %j has a position and quotes no value", ([text, line, hint]) => {
  const problem = refusalOf(text);
  expect(problem).toMatchObject({ code: "syntax", origin: { resource: "app.toml", line } });
  expect(problem.hint).toEqual(hint && expect.stringMatching(hint));
  expect(JSON.stringify(problem)).not.toContain("hunter2");
});

test.for([
  ["nested lists", `a = ${"[".repeat(100_000)}${"]".repeat(100_000)}`],
  ["a dotted key", `${"a.".repeat(100)}a = 1`],
  ["tokens", `a = [${"1,".repeat(LIMITS.tomlTokens)}]`],
  ["a long string", `a = "${"x".repeat(4_000_000)}"`],
  ["a long number", `a = ${"1".repeat(1_000_000)}`],
  ["long keys", `[${"a".repeat(90_000)}]\nb = [${"1,".repeat(1000)}]`],
])("it stops at the limit on %s", ([, text]) => expect(refusalOf(text).code).toBe("limit"));

const OPEN = "[".repeat(LIMITS.nesting + 1);

test.for([`a = "\\"${OPEN}"`, `a = ["""x"""", "${OPEN}"]`, `a = '\\'\nb = '${OPEN}'`])(
  "brackets inside a string are no nesting (%#)",
  (text) => expect(load(text).at(-1).value).toContain(OPEN),
);

test("a string that is not closed is a mistake of its line, whatever follows", () => {
  expect(refusalOf(`a = "x\nb = "${OPEN}"`)).toMatchObject({ code: "syntax", origin: { line: 1 } });
});

test("the longest value that is allowed loads", () => {
  expect(valuesOf(`a = "${"x".repeat(LIMITS.tomlValue - 2)}"`).a).toHaveLength(LIMITS.tomlValue - 2);
});

test("any text loads or is a ConfigError", () => {
  const pieces = fc.constantFrom(
    ..."[]{}=.,#\"'\\\n\r _-+:aeTZ01",
    '"""',
    "a = ",
    "1979-05-27",
    "\\u",
    "\ud800",
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      try {
        load(parts.join(""));
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
});
