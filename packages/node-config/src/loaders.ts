import { decodeText, type Loader, type Property } from "@propbind/sources";

/** The formats that node-config looks for, lowest first. */
export const FORMATS: readonly string[] =
  "js cjs mjs ts json jsonc json5 hjson toml coffee yaml yml cson properties xml".split(" ");

/** The numbers of YAML's core schema, among which are JSON's. */
const NUMBER = /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;

/** A loader for each of node-config's formats: one of `known`, or one that says that the file is not read. */
export function loadersFor(known: readonly Loader[]): Loader[] {
  return FORMATS.map((format) => {
    const loader = known.findLast(({ extensions }) => extensions.includes(format));
    return { extensions: [format], load: loader ? plainLoader(loader).load : passOver(format) };
  });
}

/** Makes a loader read as a plain parser does: `${` is text, and whatever is written as a number is one. */
export function plainLoader(loader: Loader): Loader {
  return {
    extensions: loader.extensions,
    load(content, resource, onWarning) {
      let lines: readonly string[] | undefined;
      function isBare({ value, origin: { line = 0, column = 1 } }: Property): boolean {
        lines ??= decodeText(content, resource, "latin1").split(/\r\n?|\n/);
        const text = lines[line - 1] ?? "";
        const at = column - 1 + (/^&\S+\s+/.exec(text.slice(column - 1, column + 99))?.[0].length ?? 0);
        return text.startsWith(value, at) && !/!!str\s+$/.test(text.slice(Math.max(at - 20, 0), at));
      }
      function typed(property: Property): Partial<Property> {
        const { type, value } = property;
        if (type || !(NUMBER.test(value) || /^(?:true|false)$/.test(value)) || !isBare(property)) return {};
        return NUMBER.test(value) ? { value: String(Number(value)), type: "number" } : { type: "boolean" };
      }
      return loader
        .load(content, resource, onWarning)
        .map((document) => document.map((property) => ({ ...property, ...typed(property), literal: true })));
    },
  };
}

function passOver(format: string): Loader["load"] {
  const hint =
    format === "toml"
      ? 'Add tomlLoader from "propbind/toml" to the loaders.'
      : "propbind runs no code, and has no loader for this format. Move its values to a YAML or JSON file.";
  return (_, resource, onWarning) => {
    const message = "is not read, though node-config would have read it";
    onWarning?.({ code: "ignored-file", name: "", message, origin: { resource }, hint });
    return [];
  };
}
