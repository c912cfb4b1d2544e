// Checks that the manual names every code, option and flag that the source has.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { FLAGS } from "../../packages/cli/src/call/flags.ts";
import { ROOT } from "../testing/install.ts";

const read = (page) => readFileSync(join(ROOT, "docs", page), "utf8");

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const paths = fileNames.filter((path) => /\/packages\/[^/]+\/src\/.*(?<!\.test|\.test-d)\.ts$/.test(path));
const program = ts.createProgram(paths, options);
const checker = program.getTypeChecker();
const files = paths.map((path) => program.getSourceFile(path));

/** The texts that an expression can come to: a literal, or those in the branches of a condition. */
const textsOf = (node) =>
  ts.isConditionalExpression(node)
    ? [node.whenTrue, node.whenFalse].flatMap(textsOf)
    : ts.isStringLiteral(node)
      ? [node.text]
      : [];

/** The texts at and below a node that are given to a member, a constant or a first parameter named `code`. */
function codesIn(node) {
  const [first] = node.arguments ?? [];
  const [parameter] = first && textsOf(first).length > 0 ? checker.getResolvedSignature(node).parameters : [];
  const given = parameter?.name === "code" ? first : node.name?.text === "code" && node.initializer;
  const codes = given ? textsOf(given) : [];
  ts.forEachChild(node, (child) => void codes.push(...codesIn(child)));
  return codes;
}

test("the tables of errors.md have the codes of the source, and no other", () => {
  const [tables] = read("errors.md").split("## Limits");
  const listed = tables.match(/^\| `[^|]+/gm).flatMap((cell) => cell.match(/[a-z-]+/g));
  const ofZodAndYaml = ["custom", "BAD_DIRECTIVE", "UNEXPECTED_TOKEN"];
  expect(new Set([...listed, ...ofZodAndYaml])).toEqual(new Set(files.flatMap(codesIn)));
});

test.for([
  ["LoadOptions", "getting-started.md"],
  ["FieldOptions", "schemas.md"],
  ["BinderOptions", "binder.md"],
  ["BindOptions", "binder.md"],
  ["GenerateOptions", "metadata.md"],
  ["ConfigpropsOptions", "metadata.md"],
  ["WatchOptions", "getting-started.md", "live.md"],
])("each member of %s is in %s", ([name, ...pages]) => {
  const declaration = files
    .flatMap(({ statements }) => statements)
    .find((one) => ts.isInterfaceDeclaration(one) && one.name.text === name);
  const members = checker
    .getTypeAtLocation(declaration)
    .getProperties()
    .filter((member) => !member.getJsDocTags().some((tag) => tag.name === "internal"));
  const text = pages.map(read).join("\n");
  const absent = members.filter((member) => !new RegExp(`\`(?:options\\.)?${member.name}\``).test(text));
  expect(absent.map((member) => member.name)).toEqual([]);
});

test("each flag of the command is in cli.md", () => {
  const named = read("cli.md").match(/(?<=--)[a-z-]+/g);
  expect(Object.keys(FLAGS).filter((flag) => !named.includes(flag))).toEqual([]);
});
