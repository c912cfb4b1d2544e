import { isSensitiveName, maskCredentials, type Origin, renderOrigin } from "@propbind/problems";
import { isControlKey, PlaceholderResolver, type Property, type PropertySource } from "@propbind/sources";
import { hostVariableTest, variablePrefix } from "@propbind/sources/internal";
import type { Project } from "../read/project.ts";
import { fileOf } from "../read/read-project.ts";
import { lettersOfSteps, type Sample, stepsOf } from "./sample.ts";
import { settingsIn } from "./secret-pieces.ts";

/** A teammate has no copy of a local file, so a key that only such a file has stays optional. */
const LOCAL_FILE = /\.local$|^config\/local[-.]/;

/** The samples of the config files' keys, and those of the variables that neither set nor feed such a key. */
export function collectSamples(project: Project): { keys: Sample[]; variables: Sample[] } {
  const { views, inactive, nodeConfig, asWritten, expands, envPrefix, note } = project;
  const [keys, variables]: [Sample[], Sample[]] = [[], []];
  const taken = new Set(nodeConfig?.mappings.map(({ variable }) => variable));
  const notePiece = (origin: Origin): void =>
    note(`The key at ${renderOrigin(origin)} has no field, because it looks like a piece of a secret.`);

  function collect(source: PropertySource, resolver: PlaceholderResolver, scope: string | undefined): void {
    const isVariables = source.naming === "variables";
    const isLiteral = isVariables ? !expands : asWritten;
    for (const property of settingsIn(source, notePiece)) {
      const { text, references, failure } = resolver.resolve(
        isLiteral ? { ...property, literal: true } : property,
      );
      const holdsSecret =
        property.sensitive ||
        maskCredentials(text) !== text ||
        references.some(({ key }) => isSensitiveName(key));
      // Quotes around a placeholder say nothing about its type: JSON needs them, and YAML often does.
      const isPlaceholder = references.length > 0 && /^\$\{.*\}$/.test(property.value);
      const isQuoted = !isPlaceholder && isWrittenAsText(property, source);
      const sample = { scope, source, property, text: failure ? undefined : text, isQuoted, holdsSecret };
      if (isVariables) variables.push({ ...sample, ...variableNaming(property.key) });
      else {
        keys.push({ ...sample, steps: stepsOf(property) });
        for (const { key } of references) taken.add(key);
      }
    }
  }
  for (const [index, { sources: view }] of views.entries()) {
    const resolver = new PlaceholderResolver(view);
    for (const source of view.toReversed())
      collect(source, resolver, LOCAL_FILE.test(fileOf(source)) ? undefined : String(index));
  }
  for (const source of inactive)
    collect(source, new PlaceholderResolver([source, ...(views[0]?.sources ?? [])]), undefined);
  for (const mapping of nodeConfig?.mappings ?? []) keys.push({ steps: stepsOf(mapping), mapping });

  const inFiles = new Set(variables.map(({ steps }) => steps[0]?.text));
  const prefix = variablePrefix(envPrefix);
  for (const [variable, readIn] of project.readInCode) {
    const key = variable.startsWith(prefix) ? variable.slice(prefix.length) : undefined;
    if (isControlKey(variable) || inFiles.has(key)) continue;
    variables.push({
      readIn,
      ...variableNaming(key ?? variable),
      ...(key === undefined && { mapping: { variable } }),
    });
  }

  // Only in Spring's files does a variable set the key that its words spell.
  const stepsByLetters = new Map((asWritten ? [] : keys).map(({ steps }) => [lettersOfSteps(steps), steps]));
  const free: Sample[] = [];
  for (const variable of variables) {
    const steps = stepsByLetters.get(lettersOfSteps(variable.steps));
    if (steps) keys.push({ ...variable, steps, scope: undefined, mapping: undefined });
    else if (!taken.has(variable.steps[0]?.text ?? "")) free.push(variable);
  }
  return { keys, variables: free };
}

/** A variable is one step. One that a host also sets, such as HOSTNAME, binds only to a field that names it. */
function variableNaming(variable: string): Pick<Sample, "steps" | "mapping"> {
  const step = { text: variable, uniform: lettersOfSteps(stepsOf({ key: variable })), indexed: false };
  return hostVariableTest(() => true)(variable)
    ? { steps: [step], mapping: { variable } }
    : { steps: [step] };
}

/** Whether a value starts with a quote, or is a block of YAML, or has YAML's tag for text. */
export function isWrittenAsText({ origin: { line, column = 1 } }: Property, source: PropertySource): boolean {
  const written = line === undefined ? "" : (source.line?.(line) ?? "");
  const before = written.slice(Math.max(column - 20, 0), column - 1);
  const after = written.slice(column - 1, column + 99);
  return /^(?:&\S+\s+)?(?:["'`|>]|!!str)/.test(after) || /!!str\s+$/.test(before);
}
