import type { Property } from "@propbind/sources";
import { fileVariableFor } from "../../select/secret-file.ts";
import type { Reader } from "../../session/reader.ts";
import type { Doubt } from "./doubts.ts";

/** A reference to a variable that propbind reads otherwise than the tool that its writer had in mind. */
export const PLACEHOLDER_DOUBTS: readonly Doubt[] = [
  // Outside `.env` files, the default of `${HOST:-localhost}` is Spring's: `-localhost`.
  {
    code: "placeholder-syntax",
    message:
      "has a placeholder in the shell's form, such as :- or :?, whose sign has become part of the default",
    hint: "Write ${NAME:default}, with nothing but the colon.",
    blames: (holder, { reader }) => !holder.shell && hasShellForm(reader, holder),
  },
  // To propbind, `${env:DB_HOST}` asks for a property `env`, with the default `DB_HOST`.
  {
    code: "placeholder-syntax",
    message: "has a placeholder in another tool's form: what follows its colon was taken for a default",
    hint: "Write ${NAME} for a variable. A value from a store needs that store as an import.",
    blames({ value, literal }, { reader }) {
      if (literal || !value.includes("${")) return false;
      const name = /(?<!\\)\$\{(?:env|sys|ENV):(\w+)/.exec(value)?.[1];
      if (name && reader.variables(name).length > 0) return true;
      if (name && /^[A-Z][A-Z\d_]*$/.test(name) && !STAGE.test(name)) return true;
      return /(?<!\\)\$\{(?:(?:ssm|vault|secretsmanager):\S*\/|[a-z][a-z\d+-]*:\/\/)/.test(value);
    },
  },
  // A shell and dotenv-expand read `$HOST`. propbind leaves it, since passwords hold `$` too.
  {
    code: "placeholder-syntax",
    message: "has a $ before the name of a variable, which stays text",
    hint: "Write ${NAME} to use the variable, or put the value in single quotes to keep it.",
    blames: ({ shell, value }, { reader }) =>
      shell &&
      value.match(/(?<=(?<![\\$])\$)[A-Za-z]\w*/g)?.some((name) => reader.variables(name).length > 0),
  },
  // Bun, `node --env-file` and dotenv copy `.env` into the variables, which outrank every file and are never expanded.
  {
    code: "preloaded-dotenv",
    message:
      "comes from a variable that was loaded from .env before propbind ran, so a profile's .env file or a placeholder has no effect",
    hint: "Let propbind read the .env files alone: drop --env-file or dotenv, or start Bun with --no-env-file. Under Next.js, pass envFiles: [].",
    blames: (variable, { reader }) => changesResult(reader, variable),
  },
  // Only a secret is read from the file that `NAME_FILE` names.
  {
    code: "ignored-value",
    message: "took the default of its placeholder, though this variable names a file for it",
    hint: "Make the field a secret() to have the file read, or set the variable itself.",
    applies: ({ chain, place, reader }) =>
      !place.shape.sensitive &&
      !place.children?.[0]?.shape.sensitive &&
      chain
        .flatMap((holder) => reader.resolve(holder).references)
        .flatMap(({ key, property }) => (property ? [] : (fileVariableFor(reader, key) ?? [])))
        .at(0)?.property,
  },
];

function hasShellForm(reader: Reader, holder: Property): boolean {
  // Each placeholder costs a search through the value, which may have very many.
  if (!/:[-+?=]/.test(holder.value)) return false;
  return reader.resolve(holder).references.some(({ key, property }) => {
    const start = holder.value.indexOf(`\${${key}:`);
    const rest = holder.value.slice(start + key.length + 3, start + key.length + 40);
    // `:+` is the one form that goes wrong where the variable is set.
    return start >= 0 && (!property || rest.startsWith("+")) && isShellForm(key, rest);
  });
}

/** `-1`, `+08:00` and `-Xmx1g` are defaults in their own right, but a port or a size is never negative. */
function isShellForm(name: string, rest: string): boolean {
  if (!/^[-+?=]/.test(rest) || /^-(?:1[a-z]*\}|-|X[a-zX]|D[a-z.]+=)/.test(rest)) return false;
  if (/^[-+=]\}/.test(rest)) return !/separator|delimiter/i.test(name);
  if (!/^[-+][\d.:]+[a-z]*\}/i.test(rest) || /^-\d+\.\d+\./.test(rest)) return true;
  return (
    rest.startsWith("-") &&
    /port|size|count|workers|threads|connections|retries|timeout|interval|ttl|pool/i.test(name)
  );
}

/** `${env:PROD}` may well be a property with its default. */
const STAGE = /^(?:DEV|DEVELOPMENT|LOCAL|TEST|QA|UAT|INT|STG|STAGE|STAGING|PRD|PROD|PRODUCTION|DEFAULT)\d*$/;

/** Whether a variable is a copy of a `.env` line, and propbind alone would give it another value. */
function changesResult(reader: Reader, variable: Property, seen = new Set<string>()): boolean {
  const { origin, value, literal } = variable;
  if (!literal || origin.line !== undefined || seen.has(origin.resource)) return false;
  seen.add(origin.resource);
  const inFiles = reader
    .variables(origin.resource)
    .flatMap(({ property }) => (property.origin.line === undefined ? [] : [property]));
  // Bun and dotenv-expand resolve the line's placeholders before they copy it.
  const twin = inFiles.find((line) => line.value === value || reader.resolve(line).text === value);
  if (!twin) return false;
  const { text, references } = reader.resolve(inFiles[0] as Property);
  const isLeftAsText = twin.value === value && references.length > 0;
  return (
    text !== value ||
    isLeftAsText ||
    references.some(({ property }) => property && changesResult(reader, property, seen))
  );
}
