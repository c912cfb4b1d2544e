import { basename, join } from "node:path";
import { type Choice, Container, type Value } from "../input/container.ts";
import { at, entriesAt, fileAt, type Part } from "../input/documents.ts";
import { readEnvFile } from "./env-file.ts";
import { type Scope, textReader } from "./interpolate.ts";
import { oneOrMore, partsAt, withExtended } from "./layers.ts";
import { serviceMounts } from "./mounts.ts";
import { setVariables } from "./variables.ts";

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
  setVariables(layers, scope, host.root);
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

/** The shell's variables, above those of the `.env` file beside the first Compose file, and the project's name. */
function projectScope(roots: readonly Part[], container: Container, { shell, root }: Host): Scope {
  const inShell = (name: string): string | undefined =>
    Object.hasOwn(shell, name) ? shell[name] : undefined;
  // What that file lacks concerns a service only if the service asks for it.
  const unheard: Scope = { lookUp: inShell, container: new Container(container.origin) };
  const { folder } = roots[0] as Part;
  const dotenv = new Map<string, Value>();
  readEnvFile(fileAt(join(folder, ".env"), root), unheard, dotenv);
  const stated = (name: string): string | undefined => inShell(name) ?? dotenv.get(name)?.text;
  const named = textReader({ ...unheard, lookUp: stated })(partsAt(roots, "name").at(-1)?.tree);
  // Compose makes `myshopv2` of a folder `_My Shop.v2`.
  const project = (named || basename(folder)).toLowerCase().replace(/^[^a-z\d]+|[^\w-]/g, "");
  return {
    container,
    lookUp: (name) => stated(name) ?? (name === "COMPOSE_PROJECT_NAME" ? project : undefined),
  };
}

/** Splits a command as Compose does: like a shell that expands nothing, and drops all from the first `;`, `&`, `|`, `<` or `>`. */
function wordsIn(command: string): string[] {
  const tokens = command.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\;&|<>])+|[;&|<>].*/gs) ?? [];
  return tokens
    .filter((token) => !/^[;&|<>]/.test(token))
    .map((word) =>
      word.replace(
        /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/gs,
        (_, double?: string, single?: string, escaped?: string) =>
          double?.replace(/\\(["\\])/g, "$1") ?? single ?? escaped ?? "",
      ),
    );
}
