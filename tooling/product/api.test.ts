// What is exported stays for good. A change to these snapshots may only add.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../testing/install.ts";

const dist = (name, file) => join(ROOT, "packages", name, "dist", file);
const parse = (path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);

test.for(readdirSync(join(ROOT, "packages")).filter((name) => name !== "propbind"))(
  "the types of @propbind/%s",
  async (name) => {
    const file = parse(dist(name, "index.d.ts"));
    const printer = ts.createPrinter({ removeComments: true });
    // Sorted, so that moving a declaration to another file changes nothing here.
    const declarations = file.statements
      .filter((statement) => !ts.isImportDeclaration(statement))
      .map((statement) => `${printer.printNode(ts.EmitHint.Unspecified, statement, file)}\n`)
      .sort()
      .join("");
    await expect(declarations).toMatchFileSnapshot(`api/${name}.txt`);
  },
);

test("the names in each entry of the bundle", async () => {
  const namesIn = (entry) =>
    parse(dist("propbind", `${entry}.d.ts`))
      .statements.flatMap((statement) => statement.exportClause?.elements ?? [])
      .map(({ name }) => `  ${name.text}\n`)
      .sort()
      .join("");
  const entries = ["index", "core", "metadata", "live", "toml", "node-config", "zod", "nest"].map(
    (entry) => `${entry}\n${namesIn(entry)}`,
  );
  await expect(entries.join("\n")).toMatchFileSnapshot("api/propbind.txt");
});

test("the commands and their flags", async () => {
  const help = (...args) =>
    execFileSync(process.execPath, [dist("propbind", "bin.js"), ...args, "--help"], { encoding: "utf8" });
  const flagsOf = (command) =>
    [...new Set(help(command).match(/(?<=^ +(?:-\w, )?)--[\w-]+/gm))].sort().join(" ");
  const commands = ["check", "print", "explain", "diff", "metadata", "init", "embed"].map(
    (command) => `${command} ${flagsOf(command)}\n`,
  );
  await expect(commands.join("")).toMatchFileSnapshot("api/commands.txt");
});
