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

/** The warnings that hold whatever the value is. */
const ABOUT_NAMES = ["unknown-variable", "unknown-property", "deprecated", "duplicate"];

const STOPPED =
  "Nothing was checked, since the files to read depend on a value that the input lacks. Add it with --manifest, or name the profiles with --profile.";

/**
 * Makes the findings of a load those of its container: each points into the input, and one that a value outside
 * the input has caused or could mend is no problem. Without a `record`, the load stopped before it bound anything,
 * so every problem stands.
 */
export function outcomeFor(
  deployment: Deployment,
  { problems, warnings }: Omit<Outcome, "notChecked">,
  record: BindRecord | undefined,
  { envPrefix, variables }: EnvironmentOptions,
): Outcome {
  const { container, located } = deployment;
  const isUnseenAt = ({ origin }: Problem): boolean =>
    Boolean(origin && deployment.valueAt(origin)?.text.includes(UNSEEN));
  const bound = (record?.targets ?? []).flatMap(unseenNames);
  const aboutUnseen = [...problems, ...warnings].filter(
    (one) => isUnseenAt(one) && !ABOUT_NAMES.includes(one.code),
  );
  const unseen = [...bound, ...aboutUnseen.map(({ name }) => name)].filter(Boolean);
  // A check across the fields of a section may have compared the stand-in.
  const isAcross = ({ code, name }: Problem): boolean =>
    code === "validation" && unseen.some((one) => one !== name && isWithin(one, name));
  // A field's own variable outranks the member of a section's JSON, so it is wrong whatever that text may be.
  const outranks = ({ name, origin }: Problem, section: string): boolean =>
    name !== section && !bound.includes(section) && Boolean(origin && deployment.valueAt(origin));
  const isCaused = (one: Problem): boolean =>
    !ABOUT_NAMES.includes(one.code) &&
    (isUnseenAt(one) ||
      one.value?.includes(UNSEEN) ||
      isAcross(one) ||
      unseen.some((name) => isWithin(one.name, name) && !outranks(one, name)));

  const [unknownSource] = unknownSources(deployment);
  function setterOf({ code, name, placeholder }: Problem): string | undefined {
    if (code !== "missing" && placeholder === undefined) return undefined;
    const derived = variables === "named" ? [] : [variablePrefix(envPrefix) + toEnvName(name)];
    const named = record ? Object.values(record.variablesOf(name)).flat() : [];
    const names = placeholder ? [placeholder] : [...named, ...derived];
    const source = container.unseen.find(({ prefix }) =>
      names.some((one) => lettersOf(one).startsWith(lettersOf(prefix))),
    );
    return source?.from ?? unknownSource;
  }
  const certain: Problem[] = [];
  const uncertain: Problem[] = [];
  for (const problem of problems) {
    const isExcused = isCaused(problem);
    const setter = isExcused ? undefined : setterOf(problem);
    const found = located(problem);
    if (!isExcused && !setter) certain.push(found);
    else if (!record) certain.push({ ...found, hint: `${STOPPED} ${problem.hint ?? ""}`.trim() });
    else if (setter) uncertain.push(maybeMissing(found, setter));
  }
  const across = problems.filter(isAcross).map(({ name }) => `a check across ${name || "all fields"}`);
  return {
    problems: [...container.problems, ...certain],
    warnings: [...container.warnings, ...uncertain, ...warnings.filter((one) => !isCaused(one)).map(located)],
    notChecked: [...new Set([...bound, ...across, ...notInInput(deployment)])],
  };
}

function maybeMissing({ name, origin, hint, placeholder }: Problem, setter: string): Problem {
  const subject = placeholder ? `its placeholder \${${placeholder}} has no value` : "is missing";
  const message = `${subject}, unless ${setter} sets it, which is not checked`;
  return { code: "maybe-missing", name, message, origin, ...(hint && !placeholder && { hint }) };
}

function unseenNames({ name, winner, children }: NameRecord): string[] {
  return winner?.text.includes(UNSEEN) ? [name] : children.flatMap(unseenNames);
}

const isWithin = (name: string, section: string): boolean =>
  section === "" || name === section || name.startsWith(`${section}.`) || name.startsWith(`${section}[`);

/** The variables, stores and files of a container that the input does not hold, or that a load cannot place. */
export function notInInput(deployment: Deployment): string[] {
  const { variables, unseen } = deployment.container;
  const names = [...variables].flatMap(([name, { text }]) => (text.includes(UNSEEN) ? name : []));
  return [...new Set([...names, ...unseen.map(({ from }) => from), ...unknownSources(deployment)])];
}

/** Those of them that could set any field. */
function unknownSources({ container, files, withheld }: Deployment): string[] {
  const { variables, words, mounts, workingDir } = container;
  const isScript = ({ text }: Value, i: number): boolean =>
    /^-[a-z]*c$/.test(words[i - 1]?.text ?? "") && /\s--\S+=/.test(text);
  const profile = variables.get("NODE_ENV")?.text;
  // The image's own files, and their relatives for the profile: `config/default.json` and `config/production.json`.
  const own = [...files.read]
    .map(files.system.resource)
    .flatMap((path) => [path, path.replace(/[^/.]+(?=\.\w+$)/, (stem) => profile ?? stem)]);
  // Without a working folder, nothing tells whether the application would find a mounted config file.
  const isLost = ({ path, kind }: Mount): boolean =>
    kind !== "folder" &&
    (/\/(?:application[-.][^/]*|\.env|config)$/.test(path) || own.some((one) => path.endsWith(`/${one}`))) &&
    ![...files.read].some((one) => `${one}/`.startsWith(`${path}/`));
  const lost = workingDir || variables.has("PWD") ? [] : mounts.filter(isLost);
  return [
    ...withheld,
    ...(variables.get("NODE_ENV")?.text.includes(UNSEEN) ? ["NODE_ENV"] : []),
    ...files.searched,
    ...(words.some(isScript) ? ["a flag in the shell's command"] : []),
    ...lost.map(({ path }) => `${path} (state the image's working folder, as in --env PWD=/app)`),
  ];
}
