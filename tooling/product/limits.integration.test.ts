// Runs the built bundle in a small heap, where a blow-up would crash the process.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../testing/folder.ts";
import { ROOT } from "../testing/install.ts";

const PROGRAM = `
  import { ConfigError, defineConfig, loadConfig } from "propbind";
  import * as v from "valibot";
  const app = defineConfig("app", v.object({ x: v.optional(v.unknown()), list: v.optional(v.array(v.number())) }));
  try {
    loadConfig({ app }, { cwd: process.argv[1], env: {}, argv: [], onWarning() {} });
    console.log("bound");
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    console.log([...new Set(error.problems.map(({ code }) => code))].join());
  }`;

function outcomeIn(cwd) {
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", PROGRAM, cwd];
  const { stdout, stderr } = spawnSync(process.execPath, flags, {
    cwd: join(ROOT, "apps/demo"),
    encoding: "utf8",
    timeout: 50_000,
  });
  return (stdout + stderr).trim();
}

const lines = (count, line) => `${Array.from({ length: count }, (_, i) => line(i)).join("\n")}\n`;
const yml = (text) => ({ "application.yml": text });
const properties = (text) => ({ "application.properties": text });
const doubling = (seed) => `${lines(60, (i) => `k${i}=\${k${i + 1}}\${k${i + 1}}`)}k60=${seed}\napp.x=\${k0}`;

test.for([
  [
    "alias doubling",
    () => yml(`a0: &a0 [x, x]\n${lines(50, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)}`),
    "limit",
  ],
  ["an alias inside itself", () => yml("a: &a [*a]"), /^(limit|syntax)$/],
  ["100,000 open brackets in YAML", () => yml(`a: ${"[".repeat(100_000)}`), "limit"],
  ["100,000 open brackets in JSON", () => ({ "application.json": `{"a": ${"[".repeat(100_000)}` }), "limit"],
  ["100,000 open brackets in a key", () => properties(`app.x.${"[".repeat(100_000)}=1`), "bound"],
  ["100,000 open placeholders", () => properties(`app.x=${"${".repeat(100_000)}`), "bound"],
  [
    "100,000 nested placeholders",
    () => properties(`app.x=${"${a:".repeat(100_000)}${"}".repeat(100_000)}`),
    "limit",
  ],
  [
    "100,000 parentheses in a condition",
    () => properties(`propbind.config.activate.on-profile=${"(".repeat(100_000)}`),
    "invalid-profile-expression",
  ],
  ["a key of 100,000 elements", () => properties(`app${".x".repeat(100_000)}=1`), "limit"],
  ["millions of distinct names", () => properties(lines(60_000, (i) => `${i}${".a".repeat(60)}=`)), "limit"],
  ["placeholder doubling", () => properties(doubling("x")), "limit"],
  ["placeholder doubling of nothing", () => properties(doubling("")), "bound"],
  [
    "a large value in many placeholders",
    () => properties(`big=${"x".repeat(4_000_000)}\n${lines(5000, (i) => `app.x.k${i}=${i}\${big}`)}`),
    "limit",
  ],
  [
    "a long chain of placeholders",
    () => properties(`${lines(20_000, (i) => `k${i}=\${k${i + 1}}`)}app.x=\${k0}`),
    "limit",
  ],
  ["a huge list index", () => properties("app.list[4000000000]=1"), "limit"],
  ["a text of millions of items", () => properties(`app.list=${"1,".repeat(3_000_000)}1`), "limit"],
  [
    "a long chain of imports",
    () =>
      Object.fromEntries(
        Array.from({ length: 40 }, (_, i) => [
          i ? `${i}.yml` : "application.yml",
          `propbind.config.import: ${i + 1}.yml`,
        ]),
      ),
    "limit",
  ],
  ["50,000 documents", () => yml(lines(50_000, (i) => `app.x.k${i}: 1\n---`)), "bound"],
  ["50,000 bad items in one text", () => properties(`app.list=${"x,".repeat(50_000)}x`), "conversion"],
  ["50,000 unknown keys", () => properties(lines(50_000, (i) => `app.k${i}=1`)), "bound"],
  ["400,000 values", () => yml(`app:\n  x:\n${lines(400_000, (i) => `    k${i}: ${i}`)}`), "bound"],
  [
    "a bad value of 8 million characters",
    () => properties(`app.list[0]=${"a:b@ ".repeat(1_600_000)}`),
    "conversion",
  ],
])("%s", ([, files, outcome]) => {
  expect(outcomeIn(folder(files()))).toMatch(
    typeof outcome === "string" ? new RegExp(`^${outcome}$`) : outcome,
  );
});

test("a file of 3 GB is refused before it is read", () => {
  const cwd = folder(yml(""));
  truncateSync(join(cwd, "application.yml"), 3e9);
  expect(outcomeIn(cwd)).toBe("limit");
});

test.for([
  ["to its own folder", { loop: "." }, "limit"],
  ["to one another", { a: "b", b: "a" }, "unreadable"],
  [
    "that double at each level",
    Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`d${i >> 1}/${i}`, `../d${(i >> 1) + 1}`])),
    "limit",
  ],
])("links %s in a secrets folder", ([, links, outcome]) => {
  const cwd = folder({ ...yml("propbind.config.import: configtree:s/"), "s/d30/x": "" });
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(join(cwd, "s", path, ".."), { recursive: true });
    symlinkSync(target, join(cwd, "s", path));
  }
  expect(outcomeIn(cwd)).toBe(outcome);
});
