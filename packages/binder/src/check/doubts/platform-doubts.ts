import type { Doubt } from "./doubts.ts";
import { isPassed } from "./reading-doubts.ts";

const TEXTS = ["string", "any", "url"];
const UNSET_IN_JAVASCRIPT =
  /^(?:undefined(?:$|:\/\/)|\[object Object\]$)|(?::\/\/|@)undefined(?:$|[:/@])|:undefined@/;
const PLATFORM_REFERENCE = /(?<!\$)\$\((?:[A-Z][A-Z\d_]+|[a-z]+_\w+)\)/;
const STORE_REFERENCE =
  /^(?:@Microsoft\.(?:KeyVault|AppConfiguration)\(|(?:op|sm|berglas|ref\+\w+):\/\/|vault:[\w/-]+#\w|<path:\S+#)|\{\{resolve:/;

/** Text that a platform, a template or a script was to finish, and did not. */
export const PLATFORM_DOUBTS: readonly Doubt[] = [
  // `echo` adds a line end before `base64`, and a file from Windows leaves its carriage return in `--env-file`.
  {
    code: "line-end",
    message: "has a line end at the end of its variable, which is part of the value",
    hint: "Remove it where the variable is set: use printf or echo -n, and save files with LF line ends.",
    types: ["string", "any"],
    blames: ({ value, origin }, { text, reader }) =>
      /^.*\S[ \t]*[\r\n]+$/.test(value) &&
      text.includes(value) &&
      reader.variables(origin.resource).some(({ property }) => property.origin === origin),
  },
  // Go's templates, such as Helm's, write these for a value that they lack.
  {
    code: "unfinished-value",
    message: "has the text that a template writes for a value that it lacks",
    hint: "Give the template that value, or have it leave the setting out.",
    types: TEXTS,
    pattern: /<no value>|<nil>/,
  },
  // So does JavaScript. In a config file, a person wrote the word.
  {
    code: "unfinished-value",
    message: "has the text that JavaScript writes for a value that is not set, or is no text",
    hint: "Mend the script that sets it. To unset a variable, delete it from process.env.",
    types: TEXTS,
    blames: (one, { reader }) => UNSET_IN_JAVASCRIPT.test(one.value) && (one.shell || isPassed(one, reader)),
  },
  // The references of Azure, 1Password, CloudFormation, Berglas, vals and Vault's injectors.
  {
    code: "unresolved-reference",
    message: "is a reference to a secret store, which nothing has resolved",
    hint: "Start the application through the tool that resolves it, and check that tool's access to the store.",
    types: TEXTS,
    applies: ({ chain }) => chain.some(({ value }) => STORE_REFERENCE.test(value)),
  },
  // Kubernetes and Azure Pipelines leave a `$(NAME)` that they do not know.
  {
    code: "unresolved-reference",
    message: "has a reference $(NAME) that the platform has not resolved",
    hint: "In a pod, define that variable before the one that refers to it.",
    types: TEXTS,
    blames: (one, { reader }) => PLATFORM_REFERENCE.test(one.value) && isPassed(one, reader),
  },
];
