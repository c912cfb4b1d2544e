import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, linkLibraries, NEST_LIBRARIES, PACKAGES, ROOT } from "./install.ts";
import { blocksOf } from "./markdown.ts";

const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** Declares tests that run and type-check the examples of Markdown pages against the tarballs. */
export function testExamples(pages: readonly string[]): void {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "propbind-docs-")));

  beforeAll(() => {
    install(scratch, PACKAGES);
    linkLibraries(scratch, { ...NEST_LIBRARIES, "@nestjs/config": "@nestjs/config" });
    for (const [name, owner] of Object.entries({ zod: "packages/validation", "@types": "" })) {
      symlinkSync(
        realpathSync(join(ROOT, owner, "node_modules", name)),
        join(scratch, "node_modules", name),
        "junction",
      );
    }
    writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  });
  afterAll(() => rmSync(scratch, { recursive: true }));

  test.for(pages)("the examples of %s do what it says", (page) => {
    const cwd = join(scratch, page.replaceAll("/", "-"));
    const blocks = blocksOf(readFileSync(join(ROOT, page), "utf8"));
    for (const [i, { language, title, flags, text }] of blocks.entries()) {
      if (title === "output" || flags.includes("unchecked") || !(title || language === "ts")) continue;
      const path = join(cwd, title ?? `example-${i}.ts`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      if (title) continue;

      const outfile = `${path}.mjs`;
      buildSync({
        // Only TypeScript itself emits the metadata of decorators.
        stdin: {
          contents: ts.transpile(text, { ...DECORATORS, target: ts.ScriptTarget.ES2022 }),
          resolveDir: cwd,
        },
        outfile,
        bundle: true,
        packages: "external",
        format: "esm",
        platform: "node",
      });
      const { status, stdout, stderr } = spawnSync(process.execPath, [outfile], {
        cwd,
        env: {},
        encoding: "utf8",
        timeout: 30_000,
      });
      const output = blocks[i + 1]?.title === "output" ? blocks[i + 1]?.text : undefined;
      if (output) expect(stdout + stderr).toContain(output);
      else expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      for (const [, line] of text.matchAll(/\/\/ → (.*)/g)) expect(stdout.split("\n")).toContain(line);
    }
  });

  test("those examples have no type errors", () => {
    const compilerOptions = {
      ...DECORATORS,
      strict: true,
      module: "nodenext",
      target: "es2022",
      noEmit: true,
      allowImportingTsExtensions: true,
      types: ["node"],
    };
    writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    const { stdout, status } = spawnSync(
      process.execPath,
      [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", scratch],
      { encoding: "utf8" },
    );
    expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
  });
}
