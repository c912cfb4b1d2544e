import { relative } from "node:path";
import { ConfigError, MASK, maskCredentials, renderOrigin } from "@propbind/problems";
import { messageOf, UsageError } from "@propbind/problems/internal";
import type { JitiOptions } from "jiti";

type Transform = NonNullable<JitiOptions["transform"]>;

/** Says why a module did not load. What jiti throws is only text, so the causes are noted while it compiles. */
interface FailureWatcher {
  /** For Babel. */
  plugin(): object;
  watch(transform: Transform): Transform;
  refusal(name: string, error: unknown): Error;
}

export function failureWatcher(cwd: string): FailureWatcher {
  let hasDecorators = false;
  let uncompiled: string | undefined;
  return {
    plugin: () => ({
      pre: (file: { readonly path: { traverse(visitor: object): void } }) =>
        file.path.traverse({
          ClassProperty({ node }: { readonly node: { readonly decorators?: readonly unknown[] } }): void {
            hasDecorators ||= Boolean(node.decorators?.length);
          },
        }),
    }),
    watch: (transform) => (options) => {
      const result = transform(options);
      if (result.error) uncompiled = babelsReason(result.error, relative(cwd, options.filename ?? cwd));
      return result;
    },
    refusal(name, error) {
      if (hasDecorators)
        return new UsageError(
          `${name} has or imports a class with decorated properties, which only TypeScript's own compiler gives their types`,
          "Build the project, and pass the compiled file, such as dist/config.js.",
        );
      if (error instanceof ConfigError) return failedLoad(name, error);
      return new UsageError(
        `${name} cannot be loaded: ${maskCredentials(uncompiled ?? reasonOf(error))}`,
        "Mend the module, or install what it imports.",
      );
    },
  };
}

function failedLoad(name: string, error: ConfigError): Error {
  if (error.problems.every(({ code }) => code === "schema" || code === "invalid-name")) return error;
  const names = error.problems.slice(0, 5).map((one) => one.name || one.code);
  return new UsageError(
    `${name} loads the configuration when it is imported, and that failed (${names.join(", ")})`,
    "Keep the definitions in a module that does not call loadConfig, and name that one.",
  );
}

/** Babel counts columns from 0, and puts a file's name before its reason and the position after it. */
function babelsReason(
  error: Error & { readonly loc?: { line: number; column: number } },
  resource: string,
): string {
  const where = renderOrigin({ resource, line: error.loc?.line, column: error.loc && error.loc.column + 1 });
  return `${firstLine(error.message).replace(/^.*?: | \(\d+:\d+\)$/g, "")} (${where})`;
}

function reasonOf(error: unknown): string {
  const text = messageOf(error);
  // JSON.parse quotes its input around the mistake, and that input may be a file of credentials.
  return firstLine(error instanceof SyntaxError ? text.replace(/(?:'.', \.*)?".*"\.*/s, MASK) : text);
}

/** Later lines are Node's stack of modules, or a piece of the source, which may hold a default. */
const firstLine = (text: string): string => text.replace(/\n.*/s, "").trim();
