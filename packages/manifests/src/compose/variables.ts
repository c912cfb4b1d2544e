import { resolve } from "node:path";
import type { Origin } from "@propbind/problems";
import type { Value } from "../input/container.ts";
import { at, entriesAt, fileAt, type Part, textAt } from "../input/documents.ts";
import { composeText } from "../input/plain-scalar.ts";
import { readEnvFile } from "./env-file.ts";
import { interpolate, type Scope, textReader } from "./interpolate.ts";
import { oneOrMore, partsAt } from "./layers.ts";

/** Gives the scope's container the variables of a service's `env_file`, and over them those of its `environment`. */
export function setVariables(layers: readonly Part[], scope: Scope, root: string): void {
  const { container } = scope;
  const text = textReader(scope);
  const environment = environmentIn(layers, scope);
  const lookUp = (name: string): string | undefined => scope.lookUp(name) ?? environment.get(name)?.text;
  // A file that is named again keeps its first place, and takes the later entry's settings.
  const envFiles = partsAt(layers, "env_file").flatMap(({ tree, folder }) =>
    oneOrMore(tree).map((entry) => [resolve(folder, text(at(entry, "path") ?? entry) ?? ""), entry] as const),
  );
  for (const [path, entry] of new Map(envFiles)) {
    const file = fileAt(path, root);
    readEnvFile(file, { container, lookUp }, container.variables, text(entry, "format") === "raw");
    if (!file.bytes && text(entry, "required") !== "false")
      container.addProblem(`the env_file ${file.resource} does not exist`, entry.origin);
  }
  for (const [name, value] of environment) {
    if (value) container.variables.set(name, value);
    else container.variables.delete(name);
  }
}

/** The entries of `environment` in either form, merged by name. One without a value takes the shell's, or else unsets its name. */
function environmentIn(layers: readonly Part[], scope: Scope): Map<string, Value | undefined> {
  const merged = new Map<string, { readonly written: string | undefined; readonly origin: Origin }>();
  for (const { tree } of partsAt(layers, "environment")) {
    for (const item of tree.kind === "list" ? tree.items : []) {
      const entry = textAt(item) ?? "";
      // An entry whose name is interpolated is split afterwards.
      const whole = /^[^=]*\$/.test(entry)
        ? interpolate(entry, item.origin, scope).replaceAll("$", "$$$$")
        : entry;
      const [name = "", written] = whole.split(/=(.*)/s);
      if (name) merged.set(name, { written, origin: item.origin });
    }
    for (const [name, node] of tree.kind === "list" ? [] : entriesAt(tree)) {
      if (node.tag === "!reset") merged.delete(name);
      else merged.set(name, { written: composeText(node), origin: node.origin });
    }
  }
  return new Map(
    [...merged].map(([name, { written, origin }]) => {
      const text = written === undefined ? scope.lookUp(name) : interpolate(written, origin, scope);
      return [name, text === undefined ? undefined : { text, origin }];
    }),
  );
}
