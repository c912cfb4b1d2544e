import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../testing/install.ts";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const manifestOf = (...path) => JSON.parse(read(...path, "package.json"));
const [, table] = read("docs/architecture.md").split(/^## /m);
const ORDER = table.match(/(?<=^\| `)[\w-]+/gm);

test("the table in the docs has every package", () => {
  expect(ORDER.toSorted()).toEqual(readdirSync(join(ROOT, "packages")).sort());
});

test.for(ORDER)("%s imports only what it declares from the rows above, and Node only if it may", (name) => {
  const sources = readdirSync(join(ROOT, "packages", name, "src"), { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-d)\.ts$/.test(file),
  );
  const imports = sources.flatMap(
    (file) =>
      read("packages", name, "src", file).match(
        /(?<=^(?:import|export|\})(?! type )[^"\n]*from ")[^."][^"]*/gm,
      ) ?? [],
  );
  const { dependencies, devDependencies } = manifestOf("packages", name);
  const above = ORDER.slice(0, ORDER.indexOf(name)).map((row) => `@propbind/${row}`);
  const allowed = above.filter((row) => row in { ...dependencies, ...devDependencies });
  const mayUseNode = ["environment", "config", "live", "cli"].includes(name);
  const wrong = imports.filter((id) =>
    id.startsWith("node:") ? !mayUseNode : id.startsWith("@propbind/") && !allowed.includes(id),
  );
  expect(wrong).toEqual([]);
});

test("the root package, which a git install gives, offers what the bundle does", () => {
  const offer = ({ exports, typesVersions, bin, dependencies, peerDependencies, engines }) =>
    JSON.stringify({ exports, typesVersions, bin, dependencies, peerDependencies, engines }).replaceAll(
      "./packages/propbind/",
      "./",
    );
  expect(offer(manifestOf())).toBe(offer(manifestOf("packages/propbind")));
});
