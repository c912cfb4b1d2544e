import type { BindEvent, BinderOptions, BindHandler } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import type { Environment } from "@propbind/environment";

/** A name that the binder went through, with the names inside it. Nothing here is masked. */
export interface Visit extends BindEvent {
  /** Undefined if no source set it. */
  readonly value: unknown;
  readonly children: readonly Visit[];
}

/** Binds the definitions, and gives for each what the binder met on the way. */
export function bindTree(
  definitions: readonly ConfigDefinition[],
  environment: Environment,
  { converters, handlers = [] }: Pick<BinderOptions, "converters" | "handlers">,
): Visit[] {
  const roots: Visit[] = [];
  const open = [roots];
  const recorder: BindHandler = {
    onStart: () => void open.push([]),
    onFinish(event) {
      const children = open.pop() ?? [];
      open.at(-1)?.push({ ...event, children });
    },
  };
  const requests = definitions.map(({ prefix, ...definition }) => ({ ...definition, name: prefix }));
  // The application has heard the warnings when it loaded.
  environment.binder.bindAll(requests, {
    converters,
    handlers: [...handlers, recorder],
    onWarning: () => {},
  });
  return roots;
}
