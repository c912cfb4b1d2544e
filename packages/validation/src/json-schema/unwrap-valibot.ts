import type { GenericSchema } from "valibot";
import { unchecked } from "../schemas/transformed.ts";
import type { StandardSchema } from "../standard-schema.ts";

/**
 * The valibot schema that valibot's `toStandardJsonSchema` has hidden in a value. Its JSON
 * Schema would lose secrets and units, so the converter is only started, to see which schema it looks up first.
 */
export function unwrapValibot(schema: StandardSchema): GenericSchema | undefined {
  let original: GenericSchema | undefined;
  // The definitions are converted before the schema, so the hook has its turn first.
  const libraryOptions = {
    definitions: { first: unchecked("string") },
    overrideSchema({ referenceMap }: { referenceMap: { get(schema: GenericSchema): string } }): void {
      referenceMap.get = (asked) => {
        original ??= asked;
        return "first";
      };
    },
  };
  schema["~standard"].jsonSchema?.input({ target: "draft-2020-12", libraryOptions });
  return original;
}
