import { createRequire } from "node:module";
import type { LoadOptions } from "@propbind/config";
import { DataSize, Duration, Secret } from "@propbind/converters";
import { maskName, renderProblem } from "@propbind/problems";
import { renderWarning, unlessThrown } from "@propbind/problems/internal";
import { moduleLoader } from "../../modules/module-loader.ts";
import { groupBy } from "../../settings/group-by.ts";
import { tryLoad } from "../../settings/local-environment.ts";
import { count } from "../../terminal/terminal.ts";
import type { Module } from "../infer/infer-module.ts";
import { prefixOf } from "../names.ts";
import type { Project, View } from "../read/project.ts";
import type { Target } from "../write/module-code.ts";
import { indented } from "../write/schema-code.ts";
import { assumptionsOf } from "./assumptions.ts";
import {
  AWAITED,
  boundSoFar,
  byLetters,
  leavesIn,
  plainReading,
  springReading,
  type Values,
} from "./readings.ts";

/** What loading the module has shown. It quotes no value. */
export interface Proof {
  readonly isFailed: boolean;
  readonly report: readonly string[];
}

/** A project whose variables are all in the code has no files, and its module must load all the same. */
const NO_FILES: View = { name: "default", options: { env: {}, argv: [] }, sources: [] };

/** Loads the module in each view of the project, and compares every value with a plain reading of the files. */
export async function prove(project: Project, module: Module, { path, validator }: Target): Promise<Proof> {
  const { cwd, asWritten } = project;
  const names = [...module.definitions.keys()];
  const packages = ["propbind", validator.name];
  const lacking = packages.filter((name) => !unlessThrown(() => createRequire(path).resolve(name)));
  const advice = `Nothing is proved yet: install ${lacking.join(" and ")}, and run init --force.`;
  if (lacking.length > 0) return { isFailed: false, report: [advice] };
  const exported = await (await moduleLoader(cwd))(path);
  const compared: { name: string; change: string | undefined }[] = [];
  const warnings = new Set<string>();
  const definitions = Object.fromEntries(names.map((name) => [name, exported[name]]));

  const views = project.views.length > 0 ? project.views : [NO_FILES];
  for (const view of views) {
    const options = { ...(exported.default as LoadOptions), ...project.withExample, ...view.options, cwd };
    const { config, record, ...found } = tryLoad(definitions, options, { flags: { "skip-remote": true } });
    for (const warning of found.warnings) warnings.add(renderWarning(warning));
    // A placeholder that waits for a variable is no fault of the module, and the rest is compared as far as it binds.
    const problems = found.problems.filter(({ code }) => code !== "placeholder");
    // Where code read the settings already, it started without that variable, so the team is told.
    for (const one of asWritten ? found.problems : [])
      warnings.add(renderProblem({ ...one, value: undefined, frame: undefined }));
    if (problems.length > 0) {
      const details = problems.flatMap((one) => indented(renderProblem(one)).split("\n"));
      return { isFailed: true, report: [`The module does not load under ${view.name}:`, ...details] };
    }
    const values = config ?? new Map(record?.targets.map((target, i) => [names[i], boundSoFar(target)]));
    const before = asWritten ? plainReading(view, project, module.env) : springReading(view);
    const after = asWritten ? leavesIn(values) : byPrefix(values, module);
    for (const [key, { name, value }] of before) {
      const change = asWritten ? changeOf(value, after.get(key)?.value) : springChange(key, value, after);
      compared.push({ name, change });
    }
    for (const [key, { name }] of asWritten ? after : [])
      if (!before.has(key) && name !== module.env)
        compared.push({ name, change: "differs: it was not there" });
  }
  const byName = [...groupBy(compared, ({ name }) => name).values()];
  const unchanged = byName.filter((all) => all.every(({ change }) => !change)).length;
  const changes = byName.flatMap((all) => [
    ...new Set(all.flatMap(({ name, change }) => (change ? `  - ${maskName(name)} ${change}` : []))),
  ]);
  return {
    isFailed: false,
    report: [
      `${count(unchanged, "value")} ${unchanged === 1 ? "is" : "are"} unchanged under ${count(views.length, "profile")}`,
      ...changes,
      ...assumptionsOf(project).map((text) => `  - ${text}`),
      ...[...warnings].flatMap((text) => indented(`warning: ${text}`).split("\n")),
    ],
  };
}

/** Spring's names are relaxed, so their values are compared by the letters of a prefix and its keys. */
function byPrefix(values: object, { definitions }: Module): Values {
  const prefixes = new Map([...definitions].map(([exported, { name }]) => [exported, prefixOf(name)]));
  return leavesIn(values, ([first = "", ...rest]) => byLetters([prefixes.get(first) ?? "", ...rest]));
}

/** No code has read Spring's files as text, so `2.0` loses nothing as a number, nor `TRUE` as a boolean. */
function springChange(key: string, before: unknown, after: Values): string | undefined {
  if (before === AWAITED) return "is not compared where it waits for a variable";
  const value = after.get(key)?.value;
  if (value === undefined) {
    if (after.has(`${key}0`)) return "is converted from text to a list";
    return before === "" ? "is blank, and so unset" : "is not carried over";
  }
  const isConverted = typeof before === "string" && typeof value !== "string";
  const isRespelled = isConverted && unlessThrown(() => JSON.parse(before.toLowerCase())) === value;
  return changeOf(isRespelled ? String(value) : before, value);
}

function changeOf(before: unknown, after: unknown): string | undefined {
  if (Object.is(before, after)) return undefined;
  if (after === undefined) return "is not carried over";
  const isSpelled =
    typeof before !== "symbol" && typeof after !== "symbol" && String(before) === String(after);
  const isConverted = isSpelled || (typeof after === "object" && after !== null);
  if (isConverted) return `is converted from ${kindName(before)} to ${kindName(after)}`;
  return kindName(before) === kindName(after)
    ? "differs"
    : `differs: it was ${kindName(before)}, and is ${kindName(after)}`;
}

function kindName(value: unknown): string {
  if (typeof value === "symbol") return value.description ?? "";
  if (typeof value === "string") return "text";
  if (typeof value !== "object" || value === null) return value === null ? "null" : `a ${typeof value}`;
  const classes = { Secret, Duration, DataSize, URL };
  return `a ${Object.entries(classes).find(([, type]) => value instanceof type)?.[0] ?? "value"}`;
}
