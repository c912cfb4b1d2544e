import { join, resolve } from "node:path";
import type { Origin } from "@propbind/problems";
import { type Choice, Container } from "../input/container.ts";
import { at, entriesAt, fileAt, type Part, textAt } from "../input/documents.ts";
import { readEnvFile } from "./env-file.ts";
import { interpolate, type Scope, textReader } from "./interpolate.ts";
import { oneOrMore, partsAt, withExtended } from "./layers.ts";
import { serviceMounts } from "./mounts.ts";
import { plainScalar } from "./plain-scalar.ts";

/** What Compose takes from this machine. */
export interface Host {
  /** The variables that it interpolates. */
  readonly shell: Readonly<Record<string, string | undefined>>;
  /** The folder that the paths in reports start from. */
  readonly root: string;
}

/** The services of Compose files that are laid over one another. */
export function composeChoices(all: readonly Part[], host: Host): Choice[] {
  const files = all.filter(({ tree }) => at(tree, "services") && !at(tree, "kind"));
  // The paths of every file start at the first one's folder.
  const roots = files.map((document) => ({ ...document, folder: files[0]?.folder ?? "" }));
  const sections = partsAt(roots, "services");
  const names = new Set(sections.flatMap(({ tree }) => entriesAt(tree).map(([name]) => name)));
  return [...names].flatMap((name): Choice[] => {
    const own = partsAt(sections, name);
    return own.length > 0 ? [{ names: [name], read: () => readService(own, roots, host) }] : [];
  });
}

function readService(own: readonly Part[], roots: readonly Part[], host: Host): Container {
  const container = new Container((own.at(-1) as Part).tree.origin);
  const scope = projectScope(roots, container, host);
  const layers = own.flatMap((layer) => withExtended(layer, host.root, scope));
  const text = textReader(scope);
  const { variables } = container;
  const inEnvFiles: Scope = { container, lookUp: (name) => variables.get(name)?.text ?? scope.lookUp(name) };
  for (const { tree, folder } of partsAt(layers, "env_file"))
    for (const entry of oneOrMore(tree)) {
      const path = resolve(folder, text(at(entry, "path") ?? entry) ?? "");
      const isRaw = text(entry, "format") === "raw";
      const file = fileAt(path, host.root);
      for (const [name, value] of readEnvFile(file, inEnvFiles, isRaw)) variables.set(name, value);
      if (!file.bytes && text(entry, "required") !== "false")
        container.addProblem(`the env_file ${file.resource} does not exist`, entry.origin);
    }
  for (const [name, { written, origin }] of environmentIn(layers, scope)) {
    const value = written === undefined ? scope.lookUp(name) : interpolate(written, origin, scope);
    if (value === undefined) variables.delete(name);
    else variables.set(name, { text: value, origin });
  }
  for (const key of ["entrypoint", "command"]) {
    const tree = partsAt(layers, key).at(-1)?.tree;
    for (const part of tree ? oneOrMore(tree) : []) {
      const words = part === tree ? wordsIn(text(part) ?? "") : [text(part) ?? ""];
      for (const word of words) container.words.push({ text: word, origin: part.origin });
    }
  }
  container.workingDir = text(partsAt(layers, "working_dir").at(-1)?.tree);
  container.mounts.push(...serviceMounts(layers, roots, scope));
  return container;
}

/** The shell's variables, above those of the `.env` file beside the first Compose file, and the project's `name`. */
function projectScope(roots: readonly Part[], container: Container, { shell, root }: Host): Scope {
  const inShell = (name: string): string | undefined =>
    Object.hasOwn(shell, name) ? shell[name] : undefined;
  // What that file lacks concerns a service only if the service asks for it.
  const unheard: Scope = { lookUp: inShell, container: new Container(container.origin) };
  const dotenv = readEnvFile(fileAt(join((roots[0] as Part).folder, ".env"), root), unheard);
  const stated = (name: string): string | undefined => inShell(name) ?? dotenv.get(name)?.text;
  const project = textReader({ ...unheard, lookUp: stated })(partsAt(roots, "name").at(-1)?.tree);
  return {
    container,
    lookUp: (name) => stated(name) ?? (name === "COMPOSE_PROJECT_NAME" ? project : undefined),
  };
}

type Written = { readonly written: string | undefined; readonly origin: Origin };

/** The entries of `environment` in either form, merged by name. One without a value takes the shell's. */
function environmentIn(layers: readonly Part[], scope: Scope): Map<string, Written> {
  const merged = new Map<string, Written>();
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
      const isPlain = node.kind === "scalar" && node.mayHaveType && !node.isNull;
      if (node.tag === "!reset") merged.delete(name);
      else
        merged.set(name, { written: isPlain ? plainScalar(node.text) : textAt(node), origin: node.origin });
    }
  }
  return merged;
}

/** Splits a command as a shell does, but expands nothing. */
const wordsIn = (command: string): string[] =>
  (command.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\])+/gs) ?? []).map((word) =>
    word.replace(
      /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/gs,
      (_, double?: string, single?: string, escaped?: string) =>
        double?.replace(/\\(["\\])/g, "$1") ?? single ?? escaped ?? "",
    ),
  );
