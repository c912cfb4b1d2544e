// Runs and type-checks the examples in the docs against the tarballs. CONTRIBUTING.md lists the marks.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { LIMITS } from "@propbind/problems";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, PACKAGES, ROOT } from "../testing/install.ts";
import { blocksOf } from "../testing/markdown.ts";

const pages = [
  ...readdirSync(ROOT).filter((name) => name.endsWith(".md")),
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
];
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "propbind-docs-")));

beforeAll(() => {
  install(scratch, PACKAGES);
  for (const [name, owner] of [
    ["zod", "packages/validation"],
    ["@types", ""],
  ]) {
    symlinkSync(
      realpathSync(join(ROOT, owner, "node_modules", name)),
      join(scratch, "node_modules", name),
      "junction",
    );
  }
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
});
afterAll(() => rmSync(scratch, { recursive: true }));

test.for(pages.filter((page) => read(page).includes("```ts")))(
  "the examples of %s do what it says",
  (page) => {
    const cwd = join(scratch, page.replaceAll("/", "-"));
    const blocks = blocksOf(read(page));
    for (const [i, { language, title, flags, text }] of blocks.entries()) {
      if (title === "output" || flags.includes("unchecked") || !(title || language === "ts")) continue;
      const path = join(cwd, title ?? `example-${i}.ts`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      if (title) continue;

      const outfile = `${path}.mjs`;
      buildSync({
        entryPoints: [path],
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
      const output = blocks[i + 1]?.title === "output" ? blocks[i + 1].text : undefined;
      if (output) expect(stdout + stderr).toContain(output);
      else expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      for (const [, line] of text.matchAll(/\/\/ → (.*)/g)) expect(stdout.split("\n")).toContain(line);
    }
  },
);

test("those examples have no type errors", () => {
  const compilerOptions = {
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

test.for(pages)("the links of %s lead somewhere", (page) => {
  const links = [
    ...read(page)
      .replace(/```[^`]*```/g, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ];
  const broken = links.filter(([, path, anchor]) => {
    const target = resolve(ROOT, path ? join(dirname(page), path) : page);
    if (!existsSync(target) || !anchor) return !existsSync(target);
    const headings = readFileSync(target, "utf8").match(/(?<=^#+ ).*/gm);
    return !headings.some(
      (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-") === anchor,
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the table of limits is that of the code", () => {
  const rows = [...read("docs/errors.md").matchAll(/^\| `(\w+)` +\| ([\d,]+) +\|/gm)];
  expect(
    Object.fromEntries(rows.map(([, name, limit]) => [name, Number(limit.replaceAll(",", ""))])),
  ).toEqual(LIMITS);
});
