import { quoted } from "../../terminal/terminal.ts";
import type { Module } from "../infer/infer-module.ts";
import type { Field } from "../infer/model.ts";
import type { Note, Project } from "../read/project.ts";
import { exportNamer, nameCode, prefixOf, writtenKey } from "./names.ts";
import { indented, jsDoc, schemaCode, type Uses } from "./schema-code.ts";
import type { Validator } from "./validators.ts";

/** The language and the kind of a module, which its file name and its package decide. */
export interface Dialect {
  readonly isTypeScript: boolean;
  readonly isCommonJs: boolean;
}

/** The text of the generated module, and the name that it exports each definition under. */
export function moduleCode(
  project: Project,
  module: Module,
  validator: Validator,
  { isTypeScript, isCommonJs }: Dialect,
  note: Note,
): { readonly code: string; readonly exports: ReadonlyMap<Field, string> } {
  const { asWritten } = project;
  const uses: Uses = { imports: new Set() };
  const schemas = module.definitions.map((definition) => schemaCode(definition, validator, uses, asWritten));
  const own = [...uses.imports];
  const nameOf = exportNamer([...own, validator.namespace, ...IMPORTED]);
  const exports = new Map<Field, string>();
  const definitions = module.definitions.map((definition, i) => {
    const { name, comment } = definition;
    const { exported, constant } =
      definition === module.variables ? nameOf([]) : nameOf(name, asWritten ? writtenKey(name) : undefined);
    exports.set(definition, exported);
    if (name.length === 1 && name[0]?.text === "default")
      note(`The section default is exported as ${exported}.`);
    const [prefix, schema = ""] = [quoted(prefixOf(name)), schemas[i]];
    const call = `defineConfig(${schema.includes("\n") ? `\n${indented(`${prefix},\n${schema},`)}\n` : `${prefix}, ${schema}`})`;
    const key = nameCode(exported);
    if (isCommonJs) return `${jsDoc(comment)}exports${key === exported ? `.${key}` : `[${key}]`} = ${call};`;
    return constant === exported
      ? `${jsDoc(comment)}export const ${constant} = ${call};`
      : `${jsDoc(comment)}const ${constant} = ${call};\nexport { ${constant} as ${key} };`;
  });

  const importOf = (binding: string, entry: string): string =>
    isCommonJs
      ? `const ${binding.replace("* as ", "")} = require("${entry}");`
      : `import ${binding} from "${entry}";`;
  const isApart = validator.entry !== "propbind";
  const main = ["defineConfig", ...(isTypeScript ? ["type LoadOptions"] : []), ...(isApart ? [] : own)];
  const imports = [
    importOf(namedImports(main), "propbind"),
    project.nodeConfig && importOf("{ nodeConfigOptions }", "propbind/node-config"),
    readsToml(project) && importOf("{ tomlLoader }", "propbind/toml"),
    isApart && own.length > 0 && importOf(namedImports(own), validator.entry),
    (uses.integer || schemas.some((code) => code.includes(`${validator.namespace}.`))) &&
      importOf(validator.binding, validator.name),
  ];
  const options = `${optionsCode(project, module)}${isTypeScript ? " satisfies LoadOptions" : ""}`;
  const blocks = [
    imports.filter(Boolean).join("\n"),
    uses.integer && `const integer = ${validator.integer};`,
    ...definitions,
    `/** The options for loadConfig, and for the command's --options. */\n${isCommonJs ? "exports.default =" : "export default"} ${options};`,
  ];
  return { code: `${blocks.filter(Boolean).join("\n\n")}\n`, exports };
}

const IMPORTED = ["integer", "defineConfig", "LoadOptions", "tomlLoader", "nodeConfigOptions"];

function namedImports(names: readonly string[]): string {
  const bare = (name: string): string => name.replace("type ", "").toLowerCase();
  return `{ ${names.toSorted((a, b) => (bare(a) < bare(b) ? -1 : 1)).join(", ")} }`;
}

/** The object of a module's load options. Each that keeps an old behaviour says which. */
function optionsCode(project: Project, { hasUntyped }: Module): string {
  const { asWritten, nodeConfig, envPrefix, options } = project;
  const { defaults, envFiles } = options;
  const pairs = Object.entries(defaults ?? {}).map(
    ([key, value]) => `${quoted(key)}: ${quoted(String(value))}`,
  );
  const lines = [
    nodeConfig && ["// Finds the files and the overrides as node-config does.", "...nodeConfigOptions(),"],
    defaults && `defaults: { ${pairs.join(", ")} },`,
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
