import { variablePrefix } from "@propbind/sources/internal";
import { groupBy } from "../../settings/group-by.ts";
import { claim, identifierOf, writtenKey } from "../names.ts";
import type { Project } from "../read/project.ts";
import { collectSamples } from "./collect-samples.ts";
import { inferFields } from "./infer-fields.ts";
import type { Field } from "./model.ts";
import { safeComments } from "./safe-comments.ts";
import type { Sample } from "./sample.ts";

/** What the generated module holds. */
export interface Module {
  /** By the names that they are exported under. */
  readonly definitions: ReadonlyMap<string, Field>;
  /** The name under which the variables are exported, if there are any. */
  readonly env: string;
  /** Whether a value waits for a variable that none of the files sets. */
  readonly awaitsVariables: boolean;
}

/** The prefix of the variables where the empty one would also give them the keys of the files. */
const OWN_PREFIX = [{ text: "env-variables", uniform: "envvariables", indexed: false }];

/** Works out the definitions from all profiles together. */
export function inferModule(project: Project, wrapsSecrets: boolean): Module {
  const { asWritten, views, note } = project;
  const { keys, variables: own } = collectSamples(project);
  const samples = [...keys, ...own];
  const commentOf = safeComments(samples);
  const inference = {
    asWritten,
    wrapsSecrets: wrapsSecrets || !asWritten,
    note,
    commentOf,
    scopes: views.length,
  };
  function fieldsOf(some: readonly Sample[]): Field[] {
    const named = some.filter(({ steps }) => /^[^[\]]+$/.test(steps[0]?.uniform ?? ""));
    if (named.length < some.length)
      note("A top-level key that is empty, or only brackets, has no definition.");
    return inferFields(named, 0, inference);
  }

  const sections = fieldsOf(keys);
  const taken = new Set(sections.map(({ name }) => name[0]?.uniform));
  const isApart = asWritten && own.some(({ steps }) => taken.has(steps[0]?.uniform));
  const prefix = variablePrefix(project.envPrefix);
  const spellings = groupBy(own, ({ steps }) => steps[0]?.uniform);
  const fields = fieldsOf(own).map((field): Field => {
    const group = spellings.get(field.name[0]?.uniform) ?? [];
    const names = [
      ...new Set(group.map(({ steps, mapping }) => mapping?.variable ?? prefix + steps[0]?.text)),
    ];
    if (!asWritten || (names.length === 1 && !isApart)) return field;
    if (names.length > 1)
      note(
        `${names.join(" and ")} set one field, ${field.name[0]?.text}, since they differ only in spelling.`,
      );
    return { ...field, env: names.length > 1 ? names : names[0] };
  });

  const exports = new Set(["default", "__esModule"]);
  const exportOf = ({ name }: Field): string =>
    claim((asWritten && writtenKey(name)) || identifierOf(name), exports);
  const definitions = new Map(sections.map((section) => [exportOf(section), section]));
  const env = fields.length > 0 ? claim("env", exports) : "env";
  const section = { name: isApart ? OWN_PREFIX : [], comment: [], isLiteral: !project.expands };
  if (fields.length > 0) definitions.set(env, { ...section, types: [{ kind: "object", fields }] });
  const awaitsVariables = samples.some(({ property, text }) => property && text === undefined);
  return { definitions, env, awaitsVariables };
}
