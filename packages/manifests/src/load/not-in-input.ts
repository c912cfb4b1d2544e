import { isControlKey } from "@propbind/sources";
import { type Mount, UNSEEN, type Value } from "../input/container.ts";
import type { Deployment } from "./deployment.ts";

/** The variables, stores and files of a container that the input does not hold, or that a load cannot place. */
export function notInInput(deployment: Deployment): string[] {
  const { variables, unseen } = deployment.container;
  const names = [...variables].flatMap(([name, { text }]) => (text.includes(UNSEEN) ? name : []));
  return [...new Set([...names, ...unseen.map(({ from }) => from), ...unknownSources(deployment)])];
}

/** Those of them that could set any field. */
export function unknownSources({ container, files }: Deployment): string[] {
  const { variables, words, mounts, workingDir } = container;
  const choosesFiles = ([name, { text }]: [string, Value]): boolean =>
    (isControlKey(name) || name === "NODE_ENV") && text.includes(UNSEEN);
  const isScript = ({ text }: Value, i: number): boolean =>
    words[i - 1]?.text === "-c" && /\s--\S+=/.test(text);
  // Without a working folder, nothing tells whether the application would find a mounted config file.
  const isLost = ({ path, kind }: Mount): boolean =>
    kind !== "folder" &&
    /\/(?:application[-.][^/]*|\.env|config)$/.test(path) &&
    ![...files.read].some((one) => `${one}/`.startsWith(`${path}/`));
  const lost = workingDir || variables.has("PWD") ? [] : mounts.filter(isLost);
  return [
    ...[...variables].filter(choosesFiles).map(([name]) => name),
    ...files.searched,
    ...(words.some(isScript) ? ["a flag in the shell's command"] : []),
    ...lost.map(({ path }) => `${path} (state the image's working folder, as in --env PWD=/app)`),
  ];
}
