import { join } from "node:path";
import { UsageError } from "@propbind/problems/internal";
import { dependsOn, manifestAbove } from "../read/folder-files.ts";

/** How one validator spells a schema. */
export interface Validator {
  readonly name: string;
  readonly namespace: string;
  /** Where `duration`, `secret` and the like come from. */
  readonly entry: string;
  /** What an import takes from it. */
  readonly binding: string;
  readonly integer: string;
  /** Any JSON in one text. */
  readonly json: string;
  /** An object that keeps the keys that it has no field for. */
  openObject(fields: string): string;
  /** A schema that also takes `undefined`, `null` or both. */
  widened(schema: string, to: "optional" | "nullable" | "nullish"): string;
  field(schema: string, options: string): string;
}

const valibot: Validator = {
  name: "valibot",
  namespace: "v",
  entry: "propbind",
  binding: "* as v",
  integer: "v.pipe(v.number(), v.integer())",
  json: "v.pipe(v.string(), v.parseJson())",
  openObject: (fields) => `v.looseObject(${fields})`,
  widened: (schema, to) => `v.${to}(${schema})`,
  field: (schema, options) => `v.pipe(${schema}, field(${options}))`,
};

/** These forms are common to Zod 3 and Zod 4. */
const zod: Validator = {
  name: "zod",
  namespace: "z",
  entry: "propbind/zod",
  binding: "{ z }",
  integer: "z.number().int()",
  json: "z.string().transform((text) => JSON.parse(text))",
  openObject: (fields) => `z.object(${fields}).catchall(z.unknown())`,
  widened: (schema, to) => `${schema}.${to}()`,
  field: (schema, options) => `field(${schema}, ${options})`,
};

const VALIDATORS = [valibot, zod];

/** The validator that is named, or else the one that the project has, or else valibot. */
export function chooseValidator(name: string | undefined, cwd: string): Validator {
  // A package manager may have installed valibot only as propbind's peer, so what the project asks for comes first.
  const asked = VALIDATORS.find((one) => (name ? one.name === name : dependsOn(cwd, one.name)));
  if (name && !asked) throw new UsageError("--validator must be one of valibot, zod");
  return asked ?? VALIDATORS.find((one) => isInProject(one, cwd)) ?? valibot;
}

/** Whether the project asks for a validator or has it installed. Yarn's Plug'n'Play has no node_modules to look in. */
export const isInProject = ({ name }: Validator, cwd: string): boolean =>
  dependsOn(cwd, name) || manifestAbove(cwd, join("node_modules", name)) !== undefined;
