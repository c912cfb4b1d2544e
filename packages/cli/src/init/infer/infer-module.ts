import { variablePrefix } from "@propbind/sources/internal";
import type { Note, Project } from "../read/project.ts";
import { collectSamples } from "./collect-samples.ts";
import { inferFields } from "./infer-fields.ts";
import type { Field, Type } from "./model.ts";
import { safeComments } from "./safe-comments.ts";
import { groupsOf, type Sample } from "./sample.ts";

/** What the generated module holds. */
export interface Module {
  readonly definitions: readonly Field[];
  /** The one among them that has the variables. */
  readonly variables: Field | undefined;
  /** Whether it has a place without a type. */
  readonly hasUntyped: boolean;
  /** Whether a value waits for a variable that none of the files sets. */
  readonly awaitsVariables: boolean;
}

/** The prefix of the variables where the empty one would also give them the keys of the files. */
const OWN_PREFIX = [{ text: "env-variables", uniform: "envvariables", indexed: false }];

/** Works out the definitions from all profiles together. */
export function inferModule(project: Project, wrapsSecrets: boolean, note: Note): Module {
  const { asWritten, views } = project;
  const { keys, variables: own } = collectSamples(project, note);
  const samples = [...keys, ...own];
  const commentOf = safeComments(samples);
  const inference = { asWritten, wrapsSecrets: wrapsSecrets || !asWritten, note, commentOf };
  function fieldsOf(some: readonly Sample[]): Field[] {
    const named = some.filter(({ steps }) => /^[^[\]]+$/.test(steps[0]?.uniform ?? ""));
    if (named.length < some.length)
      note("A top-level key that is empty, or only brackets, has no definition.");
    return inferFields(named, 0, views.length, inference);
  }

  const sections = fieldsOf(keys);
  const taken = new Set(sections.map(({ name }) => name[0]?.uniform));
  const isApart = asWritten && own.some(({ steps }) => taken.has(steps[0]?.uniform));
  const prefix = variablePrefix(project.envPrefix);
  const spellings = new Map(
    groupsOf(own, ({ steps }) => steps[0]?.uniform).map((group) => [group[0]?.steps[0]?.uniform, group]),
  );
  const fields = fieldsOf(own).map((field): Field => {
    const group = spellings.get(field.name[0]?.uniform) ?? [];
    const names = [
      ...new Set(group.map(({ steps, mapping }) => mapping?.variable ?? prefix + steps[0]?.text)),
    ];
    if (!asWritten || (names.length === 1 && !isApart)) return { ...field, isLiteral: false };
    if (names.length > 1)
      note(
        `${names.join(" and ")} set one field, ${field.name[0]?.text}, since they differ only in spelling.`,
      );
    return { ...field, isLiteral: false, env: names.length > 1 ? names : names[0] };
  });
  const section = { name: isApart ? OWN_PREFIX : [], comment: [], isLiteral: !project.expands };
  const variables: Field | undefined =
    fields.length > 0 ? { ...section, type: { kind: "object", fields } } : undefined;
  const definitions = variables ? [...sections, variables] : sections;
  return {
    definitions,
    variables,
    hasUntyped: definitions.some(({ type }) => hasUntyped(type)),
    awaitsVariables: samples.some(({ property, text }) => property && text === undefined),
  };
}

function hasUntyped(type: Type | undefined): boolean {
  if (type?.kind === "object") return type.isOpen || type.fields.some((field) => hasUntyped(field.type));
  if (type?.kind === "list" || type?.kind === "map") return hasUntyped(type.item.type);
  if (type?.kind === "union") return type.options.some(hasUntyped);
  return type?.kind === "secret" ? hasUntyped(type.inner) : type?.kind === "unknown";
}
