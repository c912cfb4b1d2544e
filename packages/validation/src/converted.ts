import type { Class, Converter } from "@propbind/converters";
import { ConfigError } from "@propbind/problems";
import * as v from "valibot";
import { type BuiltInAction, field } from "./field.ts";

/**
 * A schema for what a converter makes. The binder hands it a finished value; a default, or a
 * direct `v.parse`, may hand it text or a number instead.
 */
export function converted<Input, Output>(
  converter: Converter<Output>,
  type?: Class<Output>,
): v.GenericSchema<Input, Output> {
  const action: BuiltInAction<Output> = { ...field<Output>({}), builtIn: converter };
  const isFinished = (input: unknown): input is Output => type !== undefined && input instanceof type;
  return v.pipe(
    v.custom<Input>((input) => typeof input === "string" || typeof input === "number" || isFinished(input)),
    v.rawTransform<Input, Output>(({ dataset: { value }, addIssue, NEVER }) => {
      if (isFinished(value)) return value;
      try {
        return converter.convert(String(value));
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        addIssue({ message: error.problems[0]?.message });
        return NEVER;
      }
    }),
    action,
  );
}
