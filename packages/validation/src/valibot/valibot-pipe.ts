import { wrongLibraryError } from "../schema-error.ts";
import type { Check, SchemaNode } from "../schema-node.ts";
import type { BuiltInAction } from "../schemas/field.ts";
import { transformed } from "../schemas/transformed.ts";
import { runValibot } from "./valibot-issues.ts";
import type { Dataset, ValibotSchema } from "./valibot-node.ts";

/** Adds what the further items of a pipe say to the node of its first. */
export function withPipe(node: SchemaNode, schema: ValibotSchema): SchemaNode {
  const steps = stepsOf(schema);
  const stranger = steps.find((step) => step.kind === undefined);
  if (stranger) throw wrongLibraryError(stranger, "valibot");
  const transformAt = steps.findIndex(({ kind }) => kind === "transformation");
  // What follows a transform describes its result, not the text.
  const [own, later] =
    transformAt < 0 ? [steps, []] : [steps.slice(0, transformAt), steps.slice(transformAt)];
  let options: SchemaNode["options"];
  for (const step of steps) {
    if (step.type === "description") options = { ...options, description: step.description };
    if (step.type === "propbind")
      options = { ...options, ...(step as unknown as BuiltInAction<unknown>).options };
  }
  return {
    ...node,
    ...narrowing(node, own),
    later: later.filter(({ kind }) => kind === "schema"),
    options,
    traits: later.some(isUsersTransform) ? { ...node.traits, isTransformed: true } : node.traits,
    checkInput: inputCheck(steps),
  };
}

/** What the steps before any transform tell about the text, where the pipe starts with a number or takes anything. */
function narrowing(node: SchemaNode, steps: readonly ValibotSchema[]): Partial<SchemaNode> {
  if (node.type === "number" && steps.some(({ type }) => type === "integer" || type === "safe_integer"))
    return { type: "integer" };
  if (!["any", "unknown", "custom"].includes(node.type) || node.class) return {};
  const converter = steps.find((step) => step.builtIn)?.builtIn;
  const narrower = steps.slice(1).find(({ kind }) => kind === "schema");
  return narrower && !converter ? { type: "wrapper", parts: [narrower] } : { converter };
}

/** A pipe's items in order, with inner pipes spread out. */
function stepsOf(schema: ValibotSchema): readonly ValibotSchema[] {
  return Array.isArray(schema.pipe) ? schema.pipe.flatMap(stepsOf) : [schema];
}

/** The other transformations, such as `trim` and that of `secret()`, make their result from the input alone. */
const isUsersTransform = ({ type, reference }: ValibotSchema): boolean =>
  ["transform", "raw_transform", "map_items", "reduce_items"].includes(type) && reference !== transformed;

/** Runs a pipe that ends in a `transform` up to there. */
function inputCheck(steps: readonly ValibotSchema[]): Check | undefined {
  const end = steps.findLastIndex(({ kind, type }) => kind !== "metadata" && type !== "transform") + 1;
  if (!steps.slice(end).some(({ type }) => type === "transform")) return undefined;
  function run(first: Dataset, config: object): Dataset {
    let dataset = first;
    for (const step of steps.slice(0, end))
      if (!dataset.issues) dataset = step["~run"]?.(dataset, config) ?? dataset;
    return dataset;
  }
  return (input) => runValibot({ "~run": run }, input);
}
