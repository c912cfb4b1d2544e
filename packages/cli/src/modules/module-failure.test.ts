import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";

async function refusal(files, name = "config.ts") {
  const { status, out, err } = await cli(project(files), ["check", name]);
  expect({ status, out }).toEqual({ status: 2, out: "" });
  expect(err).not.toMatch(/hunter|^\s+at /m);
  return err.split("\n")[0].replace(`propbind: ${name} cannot be loaded: `, "");
}

test.for(["config.ts", "config.mjs", "config.cjs"])(
  "a syntax error in %s has its line and its column, counted from 1",
  async (name) => {
    const files = { [name]: 'const a = 1;\nconst b = = "hunter2";' };
    expect(await refusal(files, name)).toBe(`Unexpected token (${name}:2:11)`);
  },
);

test("a syntax error in an imported file names that file", async () => {
  const files = { "config.ts": 'import "./src/db.ts";', "src/db.ts": "const a = 1;\nconst a = 2;" };
  expect(await refusal(files)).toBe("Identifier 'a' has already been declared. (src/db.ts:2:7)");
});

test("valid TypeScript that Babel cannot compile is reported with its file", async () => {
  const files = { "config.ts": 'import "./db.ts";', "db.ts": 'namespace A { export let b = "hunter2"; }' };
  expect(await refusal(files)).toMatch(/^Namespaces exporting non-const .* \(db\.ts\)$/);
});

test("an error of the module's own that reads like the parser's is not taken for one", async () => {
  const files = { "config.ts": 'throw new Error("ParseError: bad input\\nhunter2");' };
  expect(await refusal(files)).toBe("ParseError: bad input");
});

test.for([
  '{"password": hunter2}',
  '{ "user": "a long name before it", "password": \'hunter2\', "more": "and a long text after it" }',
  '{\n  "password": hunter2,\n  "port": 1\n}',
  "hunter2",
])("a module that reads the broken JSON %j shows none of it", async (text) => {
  const imported = await refusal({ "config.ts": 'import "./keys.json";', "keys.json": text });
  expect(imported).toMatch(/keys\.json: Unexpected token \*{6} is not valid JSON$/);
  const parsed = await refusal({ "config.ts": `JSON.parse(${JSON.stringify(text)});` });
  expect(parsed).toBe("Unexpected token ****** is not valid JSON");
});

test("a schema that cannot be used is reported as that, and not as a module that loads its config", async () => {
  const config = `${IMPORTS}export const app = defineConfig("app", v.object({ a: undefined }));`;
  const { status, err } = await cli(project({ "config.ts": config }), "check config.ts");
  expect({ status, err }).toEqual({ status: 1, err: expect.stringMatching(/app\.a\s+is undefined/) });
});
