import { quoted } from "../../terminal/terminal.ts";
import type { Module } from "../infer/infer-module.ts";
import { claim, identifierOf, nameCode, prefixOf, RESERVED } from "../names.ts";
import type { Project } from "../read/project.ts";
import { indented, jsDoc, schemaCode, type Uses } from "./schema-code.ts";
import type { Validator } from "./validators.ts";

/** The module to write. Its file name and its package decide its language and its kind. */
export interface Target {
  readonly path: string;
  readonly validator: Validator;
  readonly isTypeScript: boolean;
  readonly isCommonJs: boolean;
}

/** What a module takes from the validator's entry of propbind, if its schemas use it. */
const OWN = ["dataSize", "duration", "field", "secret", "url"] as const;

/** The text of the generated module. */
export function moduleCode(project: Project, module: Module, target: Target): string {
  const { asWritten, note } = project;
  const { validator, isTypeScript, isCommonJs } = target;
  const uses: Uses = new Set();
  const schemas = [...module.definitions.values()].map((one) => schemaCode(one, validator, uses, asWritten));
  const own = OWN.filter((name) => uses.has(name));
  const constants = new Set([...RESERVED, ...IMPORTED, ...own, validator.namespace]);
  const definitions = [...module.definitions].map(([exported, { name, comment }], i) => {
    if (name.length === 1 && name[0]?.text === "default")
      note(`The section default is exported as ${exported}.`);
    const [prefix, schema = ""] = [quoted(prefixOf(name)), schemas[i]];
    const call = `defineConfig(${schema.includes("\n") ? `\n${indented(`${prefix},\n${schema},`)}\n` : `${prefix}, ${schema}`})`;
    const key = nameCode(exported);
    if (isCommonJs) return `${jsDoc(comment)}exports${key === exported ? `.${key}` : `[${key}]`} = ${call};`;
    // A constant has the name of its export, unless that is no identifier, or is reserved or imported.
    const constant = claim(key === exported ? exported : identifierOf(name), constants);
    return constant === exported
      ? `${jsDoc(comment)}export const ${constant} = ${call};`
      : `${jsDoc(comment)}const ${constant} = ${call};\nexport { ${constant} as ${key} };`;
  });

  const importOf = (binding: string, entry: string): string => importCode(binding, entry, target);
  const isApart = validator.entry !== "propbind";
  const main = ["defineConfig", ...(isTypeScript ? ["type LoadOptions"] : []), ...(isApart ? [] : own)];
  const imports = [
    importOf(namedImports(main), "propbind"),
    project.nodeConfig && importOf("{ nodeConfigOptions }", "propbind/node-config"),
    readsToml(project) && importOf("{ tomlLoader }", "propbind/toml"),
    isApart && own.length > 0 && importOf(namedImports(own), validator.entry),
    (uses.has("integer") || schemas.some((code) => code.includes(`${validator.namespace}.`))) &&
      importOf(validator.binding, validator.name),
  ];
  const options = `${optionsCode(project, uses)}${isTypeScript ? " satisfies LoadOptions" : ""}`;
  const blocks = [
    imports.filter(Boolean).join("\n"),
    uses.has("integer") && `const integer = ${validator.integer};`,
    ...definitions,
    `/** The options for loadConfig, and for the command's --options. */\n${isCommonJs ? "exports.default =" : "export default"} ${options};`,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** The line that imports `binding`, which is `{ a, b }` or `* as a`, in the target's kind of module. */
export const importCode = (binding: string, entry: string, { isCommonJs }: Target): string =>
  isCommonJs
    ? `const ${binding.replace("* as ", "")} = require("${entry}");`
    : `import ${binding} from "${entry}";`;

const IMPORTED = ["integer", "defineConfig", "LoadOptions", "tomlLoader", "nodeConfigOptions"];

function namedImports(names: readonly string[]): string {
  const bare = (name: string): string => name.replace("type ", "").toLowerCase();
  return `{ ${names.toSorted((a, b) => (bare(a) < bare(b) ? -1 : 1)).join(", ")} }`;
}

/** The object of a module's load options. Each that keeps an old behaviour says which. */
function optionsCode(project: Project, uses: Uses): string {
  const { asWritten, nodeConfig, envPrefix, options } = project;
  const { defaults, envFiles, locations } = options;
  const hasUntyped = uses.has("unknown") || uses.has("openObject");
  const pairs = Object.entries(defaults ?? {}).map(
    ([key, value]) => `${quoted(key)}: ${quoted(String(value))}`,
  );
  const lines = [
    nodeConfig && ["// Finds the files and the overrides as node-config does.", "...nodeConfigOptions(),"],
    defaults && `defaults: { ${pairs.join(", ")} },`,
    locations && ["// The config files, lowest first.", `locations: [${locations.map(quoted).join(", ")}],`],
    envPrefix && `envPrefix: ${quoted(envPrefix)},`,
    asWritten && ["// As before, only a variable that is named here sets a value.", 'variables: "named",'],
    envFiles && [
      envFiles.length > 0
        ? "// The .env files that were read before, lowest first."
        : "// As before, no .env file is read.",
      `envFiles: [${envFiles.map(quoted).join(", ")}],`,
    ],
    asWritten && !nodeConfig && ["// As before, the process's arguments set no value.", "argv: [],"],
    hasUntyped &&
      !nodeConfig && ["// An untyped value keeps the type that its file wrote.", "keepTypes: true,"],
    readsToml(project) && "loaders: [tomlLoader],",
  ].flatMap((line) => line || []);
  return lines.length > 0 ? `{\n${indented(lines.join("\n"))}\n}` : "{}";
}

const readsToml = ({ files }: Project): boolean => files.some((path) => path.endsWith(".toml"));
