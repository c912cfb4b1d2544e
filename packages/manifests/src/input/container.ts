import type { Origin, Problem } from "@propbind/problems";

/** What stands for a value that the input does not hold, such as an external Secret's. */
export const UNSEEN = "(set at run time)";

/** A text that a container gets, and where the input has it. */
export interface Value {
  readonly text: string;
  readonly origin: Origin;
  /** It is a Secret's, or draws on one. */
  readonly isSecret?: boolean | undefined;
  /** YAML reads it as a number or a boolean, where Kubernetes takes only text. */
  readonly lacksQuotes?: boolean | undefined;
  /** For a file that is written as a block of YAML, how far its lines are indented. */
  readonly indent?: number | undefined;
}

/** What lies at a path in a container. */
export type Mount = { readonly path: string; readonly isSecret?: boolean | undefined } & (
  | ({ readonly kind: "file" } & Value)
  /** It hides what the image has there. Its files are mounts of their own. */
  | { readonly kind: "folder" }
  /** A file or a folder of this machine. */
  | { readonly kind: "host"; readonly from: string }
  /** `from` says what it is, such as `the Secret keys`. */
  | { readonly kind: "unseen"; readonly from: string }
);

/** What one container gets from its manifests. */
export class Container {
  readonly variables = new Map<string, Value>();
  /** What else may set the variables that start with a prefix: an `envFrom` that the input lacks, or the command. */
  readonly unseen: { readonly prefix: string; readonly from: string }[] = [];
  /** Its command and arguments. */
  readonly words: Value[] = [];
  readonly mounts: Mount[] = [];
  workingDir: string | undefined;
  /** As `--service` takes it. */
  name: string | undefined;
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];

  constructor(
    readonly origin: Origin,
    readonly platform?: "kubernetes",
  ) {}

  /** Notes a mistake in the input that would stop the container from starting as it is meant to. */
  addProblem(message: string, origin: Origin, name = ""): void {
    this.problems.push({ code: "manifest", name, message, origin });
  }
}

/** A container that `--service` can choose. Only the chosen one is read. */
export interface Choice {
  /** What it answers to, the usual name first. */
  readonly names: readonly string[];
  /** An init container is chosen only by name. */
  readonly isInit?: boolean;
  read(): Container;
}
