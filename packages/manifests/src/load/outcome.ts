import type { BindRecord, NameRecord } from "@propbind/binder";
import type { EnvironmentOptions } from "@propbind/environment";
import { toEnvName } from "@propbind/names";
import { lettersOf } from "@propbind/names/internal";
import type { Problem } from "@propbind/problems";
import { variablePrefix } from "@propbind/sources/internal";
import { type Mount, UNSEEN, type Value } from "../input/container.ts";
import type { Deployment } from "./deployment.ts";

/** What a check of a container has found. */
export interface Outcome {
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** What the input does not hold. */
  readonly notChecked: readonly string[];
}

/**
 * Makes the findings of a load those of its container: each points into the input, and one that a value outside
 * the input has caused or could mend is no problem. `record` is that of the bind, if it came to one.
 */
export function outcomeFor(
  deployment: Deployment,
  { problems, warnings }: Omit<Outcome, "notChecked">,
  record: BindRecord | undefined,
  { envPrefix, variables }: EnvironmentOptions,
): Outcome {
  const { container, files, located } = deployment;
  const isUnseenAt = ({ origin }: Problem): boolean =>
    Boolean(origin && deployment.valueAt(origin)?.text.includes(UNSEEN));
  const bound = (record?.targets ?? []).flatMap(unseenNames);
  const unseen = [...bound, ...[...problems, ...warnings].filter(isUnseenAt).map(({ name }) => name)].filter(
    Boolean,
  );
  // A check across the fields of a section may have compared the stand-in.
  const isCaused = (one: Problem): boolean =>
    isUnseenAt(one) ||
    one.value?.includes(UNSEEN) === true ||
    unseen.some(
      (name) => isWithin(one.name, name) || (one.code === "validation" && isWithin(name, one.name)),
    );

  function setterOf({ code, name, placeholder }: Problem): string | undefined {
    if (code !== "missing" && placeholder === undefined) return undefined;
    const derived = variables === "named" ? [] : [variablePrefix(envPrefix) + toEnvName(name)];
    const names = placeholder ? [placeholder] : [...(record?.variablesOf(name) ?? []), ...derived];
    const source = container.unseen.find(({ prefix }) =>
      names.some((one) => lettersOf(one).startsWith(lettersOf(prefix))),
    );
    return source?.from ?? [...files.searched, ...lostFiles(deployment)][0];
  }
  const real = problems.filter((one) => !isCaused(one)).map(located);
  const uncertain = real.flatMap((one): Problem[] => {
    const { name, origin, hint, placeholder } = one;
    const subject = placeholder ? `its placeholder \${${placeholder}} has no value` : "is missing";
    const message = `${subject}, unless ${setterOf(one)} sets it, which is not checked`;
    return setterOf(one)
      ? [{ code: "maybe-missing", name, message, origin, ...(hint && !placeholder && { hint }) }]
      : [];
  });
  return {
    problems: [...container.problems, ...real.filter((one) => !setterOf(one))],
    warnings: [...container.warnings, ...uncertain, ...warnings.filter((one) => !isCaused(one)).map(located)],
    notChecked: [...new Set([...bound, ...notInInput(deployment)])],
  };
}

/** The variables, stores and files of a container that the input does not hold, or that a load cannot place. */
export function notInInput(deployment: Deployment): string[] {
  const { container, files } = deployment;
  const { variables, unseen, words } = container;
  const isScript = ({ text }: Value, i: number): boolean =>
    words[i - 1]?.text === "-c" && /\s--\S+=/.test(text);
  return [
    ...[...variables].flatMap(([name, { text }]) => (text.includes(UNSEEN) ? name : [])),
    ...unseen.map(({ from }) => from),
    ...files.searched,
    ...(words.some(isScript) ? ["the flags in the shell's command"] : []),
    ...lostFiles(deployment),
  ];
}

/** Without a working folder, nothing tells whether the application would find a mounted config file. */
function lostFiles({ container: { mounts, workingDir, variables }, files }: Deployment): string[] {
  const isConfig = ({ path }: Mount): boolean =>
    !files.read.has(path) && /\/(?:application[-.][^/]*|\.env)$/.test(path);
  const lost = workingDir || variables.has("PWD") ? [] : mounts.filter(isConfig);
  return lost.map(({ path }) => `${path} (state the image's working folder, as in --env PWD=/app)`);
}

function unseenNames({ name, winner, children }: NameRecord): string[] {
  return winner?.text.includes(UNSEEN) ? [name] : children.flatMap(unseenNames);
}

const isWithin = (name: string, section: string): boolean =>
  section === "" || name === section || name.startsWith(`${section}.`) || name.startsWith(`${section}[`);
