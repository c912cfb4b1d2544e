import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../testing/install.ts";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const manifestOf = (...path) => JSON.parse(read(...path, "package.json"));
const [, table] = read("docs/architecture.md").split(/^## /m);
const ORDER = table.match(/(?<=^\| `)[\w-]+/gm);

const sourcesOf = (name) =>
  readdirSync(join(ROOT, "packages", name, "src"), { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-d)\.ts$/.test(file),
  );

test("the table in the docs has every package", () => {
  expect(ORDER.toSorted()).toEqual(readdirSync(join(ROOT, "packages")).sort());
});

test.for(ORDER)("%s imports only what it declares from the rows above, and Node only if it may", (name) => {
  const imports = sourcesOf(name).flatMap(
    (file) =>
      read("packages", name, "src", file).match(
        /(?<=^(?:import|export|\})(?! type )[^"\n]*from ")[^."][^"]*/gm,
      ) ?? [],
  );
  const { dependencies, devDependencies } = manifestOf("packages", name);
  const above = ORDER.slice(0, ORDER.indexOf(name)).map((row) => `@propbind/${row}`);
  const allowed = above.filter((row) => row in { ...dependencies, ...devDependencies });
  const mayUseNode = ["environment", "config", "live", "manifests", "cli"].includes(name);
  const wrong = imports.filter((id) =>
    id.startsWith("node:")
      ? !mayUseNode
      : id.startsWith("@propbind/") && !allowed.includes(id.split("/", 2).join("/")),
  );
  expect(wrong).toEqual([]);
});

test.for(ORDER)("the imports between the folders of %s point one way", (name) => {
  const folderOf = (file) => (file.includes(sep) ? file.split(sep)[0] : undefined);
  let edges = sourcesOf(name)
    .flatMap((file) =>
      (read("packages", name, "src", file).match(/(?<=from ")\.\.\/[^"]*/g) ?? []).map((path) => [
        folderOf(file),
        folderOf(join(dirname(file), path)),
      ]),
    )
    .filter(([from, to]) => from && to && from !== to);
  // Dropping each import of a folder that itself imports none leaves only the cycles.
  for (let count = 0; count !== edges.length; ) {
    count = edges.length;
    const importers = new Set(edges.map(([from]) => from));
    edges = edges.filter(([, to]) => importers.has(to));
  }
  expect(edges).toEqual([]);
});

test("the root package, which a git install gives, offers what the bundle does", () => {
  const offer = ({ exports, typesVersions, bin, dependencies, peerDependencies, engines }) =>
    JSON.stringify({ exports, typesVersions, bin, dependencies, peerDependencies, engines }).replaceAll(
      "./packages/propbind/",
      "./",
    );
  expect(offer(manifestOf())).toBe(offer(manifestOf("packages/propbind")));
});
