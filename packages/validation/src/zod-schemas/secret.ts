import { Secret } from "@propbind/converters";
import { z } from "zod";
import { wrongLibraryError } from "../schema-error.ts";
import { HELPER } from "./marks.ts";
import type { ZodTransformed } from "./values.ts";

/** A schema of any Zod, Mini included, with the types that it takes and gives. */
interface Typed<Input, Output> {
  readonly "~standard": {
    readonly vendor: string;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/**
 * A Secret: it is masked in every report, and prints as a mask until `reveal()` is called.
 * `NAME_FILE` may name a file that holds it. `inner` validates it, and is text unless stated.
 * @example secret(z.string().min(12))
 */
export function secret(): ZodTransformed<string, Secret<string>>;
export function secret<Input, Output>(inner: Typed<Input, Output>): ZodTransformed<Input, Secret<Output>>;
export function secret(inner: Typed<unknown, unknown> = z.string()): unknown {
  if (inner?.["~standard"]?.vendor !== "zod") throw wrongLibraryError(inner, "zod");
  const wrap = Object.assign((value: unknown) => new Secret(value), { [HELPER]: { sensitive: true } });
  const schema = inner as z.ZodType;
  // Mini's schemas have no methods.
  return schema.transform?.(wrap) ?? miniPipe(schema, wrap);
}

/** A copy of a classic pipe. A bundler would warn of `z.pipe`, which Zod 3 does not export. */
function miniPipe(schema: z.ZodType, step: (value: unknown) => unknown): unknown {
  const pipe = z.unknown().transform(step);
  return pipe.clone({ ...pipe.def, in: schema as z.ZodUnknown });
}
