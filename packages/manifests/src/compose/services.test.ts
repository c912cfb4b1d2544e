// What newer versions of Compose add. The rest is compared with Compose itself, in the integration tests.
import { expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import { service, variablesOf } from "../../../../tooling/testing/manifests.ts";
import { readContainer } from "../read-container.ts";

function variables(texts, files = {}) {
  const manifests = Object.fromEntries(texts.map((text, i) => [`${i}.yml`, text]));
  return variablesOf(folder({ ...manifests, ...files }), Object.keys(manifests), undefined, { SET: "s" });
}

test("a default may hold a variable, and + gives an alternative", () => {
  const text = service(
    "environment: ['A=${UNSET:-${SET}-${UNSET-x}}', 'B=${SET:+b}', 'C=${UNSET+c}', 'D=5$ $(a)']",
  );
  expect(variables([text])).toEqual({ A: "s-x", B: "b", C: "", D: "5$ $(a)" });
});

test("!reset and !override drop what earlier files have", () => {
  const first = service("environment: {A: a, B: b}");
  expect(variables([first, service("environment: {A: !reset null}")])).toEqual({ B: "b" });
  expect(variables([first, service("environment: !override {C: c}")])).toEqual({ C: "c" });
});

test("an env_file may be optional or raw, and has $NAME expanded outside single quotes", () => {
  const text = service("env_file: [{path: none.env, required: false}, a.env, {path: raw.env, format: raw}]");
  const files = { "a.env": "A=$SET\nB='$SET\nC=c'\nSET\nD=\"\\$A ${A}\"", "raw.env": 'R="$SET" # r' };
  expect(variables([text], files)).toEqual({ A: "s", B: "$SET\nC=c", SET: "s", D: "$A s", R: '"$SET" # r' });
});

test("the project's name and the file of extends are interpolated", () => {
  const cwd = folder({
    "compose.yml": service('extends: {file: "${BASE:-base.yml}", service: web}', "name: ${SHOP:-shop}"),
    "base.yml": service("environment:\n- HOST=${COMPOSE_PROJECT_NAME}-db"),
  });
  expect(variablesOf(cwd, ["compose.yml"])).toEqual({ HOST: "shop-db" });
});

// Recorded from `docker compose config` of Compose 5.5.1.
test.for([
  ["0x1F", "31"],
  ["-010", "-8"],
  ["0b101", "5"],
  ["08", "8"],
  ["2_525", "2525"],
  ["1.0", "1"],
  ["+1.50", "1.5"],
  ["1e3", "1000"],
  ["1234e5", "1.234e+08"],
  ["0.00001", "1e-05"],
  ["9007199254740993", "9007199254740993"],
  ["123456789012345678901234", "1.2345678901234569e+23"],
  ["True", "true"],
  ["2024-01-01", "2024-01-01 00:00:00 +0000 UTC"],
  ...["2024-02-30", "12e345", "_1", "._5", "0b2", "1:30", "yes"].map((text) => [text, text]),
])("%s without quotes reaches the container as %s", ([written, given]) => {
  const text = service(`environment:\n  PLAIN: ${written}\n  QUOTED: "${written}"`);
  expect(variables([text])).toEqual({ PLAIN: given, QUOTED: written });
});

test.for([
  ['B="hunter2', "2:1"],
  ["B= 'hunter2", "2:1"],
  ["B='hunter2\\'", "2:1"],
  ["; hunter2", "2:1"],
  ["B C=hunter2", "2:1"],
  ['B="a""hunter2"', "2:6"],
  ["KEY=-----BEGIN KEY-----\nhunter2+/==\n-----END KEY-----", "3:1"],
])("the line %j stops Compose, and so the check", ([line, position]) => {
  const refused = new RegExp(`^(?!.*hunter2)a?\\.env:${position} cannot be read`, "s");
  expect(() => variables([service("env_file: a.env")], { "a.env": `A=a\n${line}\n` })).toThrow(refused);
  expect(() => variables([service("environment: [A=a]")], { ".env": `A=a\n${line}\n` })).toThrow(refused);
});

test("an env_file may have banners, any letter in a name, and Go's escapes", () => {
  const files = {
    "a.env": '=====\n# a\u2028b c\nGRÜN=a\nDIR="C:\\bin\\data" # b\n',
    "raw.env": "  R=r\nSET\n# C=c",
  };
  const text = service("env_file: [a.env, {path: raw.env, format: raw}]");
  expect(variables([text], files)).toEqual({ GRÜN: "a", DIR: "C:\bin\\data", R: "r", SET: "s" });
  expect(() => variables([text], { ...files, "raw.env": "export R=r" })).toThrow("raw.env:1:1");
});

test("an env_file is interpolated from the shell, then from environment, then from the files", () => {
  const text = service("env_file: [a.env, b.env]\nenvironment: [OWN=own]");
  const files = { "a.env": "SET=a\nOWN=a\nFILE=a", "b.env": "ALL=$SET $OWN $FILE" };
  expect(variables([text], files).ALL).toBe("s own a");
});

test("an env_file that a later file names again keeps its place", () => {
  const texts = [service("env_file: [a.env, b.env]"), service("env_file: a.env")];
  expect(variables(texts, { "a.env": "A=a", "b.env": "A=b" })).toEqual({ A: "b" });
});

test("a project without a name has its folder's", () => {
  const cwd = folder({
    "_My Shop.v2/compose.yml": service("environment:\n- HOST=${COMPOSE_PROJECT_NAME}-db"),
  });
  expect(variablesOf(cwd, ["_My Shop.v2/compose.yml"])).toEqual({ HOST: "myshopv2-db" });
});

test.for([
  ["node a --x=1 && node b --y=2", ["node", "a", "--x=1"]],
  ["node a --url=http://a?b=1&c=2", ["node", "a", "--url=http://a?b=1"]],
  [`node a --x='a;b' --y="c|d" --z=\\> > log`, ["node", "a", "--x=a;b", "--y=c|d", "--z=>"]],
  [
    ["node", "--x=a&b", "&&"],
    ["node", "--x=a&b", "&&"],
  ],
])("the command %j ends where Compose ends it", ([command, expected]) => {
  const cwd = folder({ "compose.yml": service(`command: ${JSON.stringify(command)}`) });
  const { words } = readContainer({
    manifests: ["compose.yml"],
    shell: {},
    imageVariables: {},
    cwd,
    root: cwd,
  });
  expect(words.map(({ text }) => text)).toEqual(expected);
});

test("a blank variable takes the default of :- and not that of -, and a name alone takes the shell's value", () => {
  const text = service("environment: ['A=${BLANK-d}', 'B=${BLANK:-d}', SET, UNSET, '${NAME}=a$$b']");
  const files = { ".env": "BLANK=\nNAME=C" };
  expect(variables([text], files)).toEqual({ A: "", B: "d", SET: "s", C: "a$b" });
});

test("a name without a value that the shell lacks unsets what an env_file has", () => {
  expect(variables([service("env_file: a.env\nenvironment: [A]")], { "a.env": "A=a\nB=b" })).toEqual({
    B: "b",
  });
});

test("values that double from line to line stop at the limit", () => {
  const lines = Array.from({ length: 40 }, (_, i) => `A${i + 1}=\${A${i}}\${A${i}}`);
  const files = { "a.env": ["A0=x", ...lines].join("\n") };
  expect(() => variables([service("env_file: a.env")], files)).toThrow("expands to more than the limit");
});
