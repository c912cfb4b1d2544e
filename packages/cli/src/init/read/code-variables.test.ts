import { expect, test } from "vitest";
import { initialized } from "../../../../../tooling/testing/init.ts";
import { variablesIn } from "./code-variables.ts";

test.for([
  ["f(process.env.A ?? 1, process.env['B'], process.env?.C === 'x')", "A B C"],
  ["const url = `http://${process.env.A}/*`; // process.env.OLD\n/* process.env.OLDER */", "A"],
  ["function f() { const { A, B: b, C = 'x, D', E = { f: 1 },\n ...rest }: Env = process.env; }", "A B C E"],
  ["process.env.A = '1'; process.env.hasOwnProperty('x'); const { length } = process.env.B", "B"],
])("`%s` reads %s", ([code, names]) => expect(variablesIn(code).join(" ")).toBe(names));

test("the variables that only the application's own code reads become optional text", async () => {
  const skipped =
    "node_modules/x/a.js .pnp.cjs .pnp.loader.mjs dist/a.js build/a.js test/a.js src/a.test.ts .next/a.js tmp/a.js src/gen.js";
  const { code, load } = await initialized({
    ".gitignore": "tmp/\n*.gen.js",
    "src/.gitignore": "gen.js\n!kept.gen.js",
    "src/build/main.ts": "throw [process.env.PORT, process.env.HOSTNAME]",
    "src/kept.gen.js": "process.env.REGION",
    ...Object.fromEntries(skipped.split(" ").map((path) => [path, "process.env.NOT_OURS"])),
  });
  expect(code).toContain("/** Read in src/build/main.ts */\n    PORT: v.optional(v.string()),");
  const env = { PORT: "1", HOSTNAME: "pod", REGION: "eu" };
  expect(load({ env: { ...env, NOT_OURS: "a" } })).toEqual({ values: { env }, warnings: [] });
});

test("code that the repository's own exclude file names is not searched", async () => {
  const { code } = await initialized({
    ".git/info/exclude": "scratch.js",
    "scratch.js": "process.env.NOT_OURS",
    "main.js": "process.env.PORT",
  });
  expect(code.match(/PORT|NOT_OURS/g)).toEqual(["PORT"]);
});
