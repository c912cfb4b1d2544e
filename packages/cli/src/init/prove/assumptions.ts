import { isEnvironment } from "@propbind/sources/internal";
import { settingsIn } from "../infer/secret-pieces.ts";
import { isExample } from "../read/folder-files.ts";
import type { Project } from "../read/project.ts";
import { fileOf } from "../read/read-project.ts";

type Assumption = string | false | undefined;

/** What a proof rests on. It is printed, since the project's own code and tools may read the files otherwise. */
export const assumptionsOf = (project: Project): string[] =>
  [...aboutConfigFiles(project), ...(project.asWritten ? aboutEnvFiles(project) : [])].flatMap((text) =>
    text ? `Assumed: ${text}` : [],
  );

function aboutConfigFiles({ options, chosenBySize }: Project): Assumption[] {
  const perProfile = options.locations?.find((one) => one.includes("{profile}"))?.replace("optional:", "");
  return [
    chosenBySize &&
      `your settings are in ${chosenBySize}, the largest file. For one of another name, add: --force -- --propbind.config.name=shop`,
    perProfile &&
      `NODE_ENV chooses one of ${perProfile}, and later locations merge over earlier ones. If not, change locations`,
  ];
}

function aboutEnvFiles({ views, options, expands, namesEnvFile }: Project): Assumption[] {
  const files = views.flatMap(({ sources }) => sources.filter((source) => isEnvironment({ source })));
  const has = (pattern: RegExp): boolean =>
    files.some((source) => [...settingsIn(source)].some(({ value }) => pattern.test(value)));
  const isLayered = new Set(files.map(fileOf).filter((path) => !isExample(path))).size > 1;
  return [
    options.envFiles
      ? namesEnvFile && "envFiles has each .env file that your code or a script names. If not, add it"
      : (isLayered || namesEnvFile) &&
        ".env, then .env.local, then a profile's files. If your code reads others, state envFiles",
    !expands &&
      has(/\$\{/) &&
      "${NAME} in .env is text. If a tool of yours expands it, remove the option literal",
    has(/\$\(\w[^()]*\)/) &&
      "$(command) in .env is text. If a tool of yours runs it, set a real variable instead",
  ];
}
