import { quoted } from "../terminal/terminal.ts";
import type { Module } from "./infer/infer-module.ts";
import { isExample } from "./read/folder-files.ts";
import type { Project } from "./read/project.ts";
import { importCode, type Target } from "./write/module-code.ts";
import { isInProject } from "./write/validators.ts";

/** The lines that say how to load and check the module at `out`. */
export function nextSteps(project: Project, module: Module, target: Target, out: string): string[] {
  const { cwd, files, importsStore, neededProfile, withExample } = project;
  const { validator, isCommonJs } = target;
  const [load, entry] = importsStore ? ["loadConfigAsync", "propbind/live"] : ["loadConfig", "propbind"];
  const specifier = quoted(`./${out.replace(/ts$/, "js")}`);
  const importModule = isCommonJs
    ? `const { default: options, ...definitions } = require(${specifier});`
    : `import options, * as definitions from ${specifier};`;

  const path = /^[\w./-]+$/.test(out) ? out : quoted(out);
  const isIncomplete = module.awaitsVariables || withExample || (files.length > 0 && files.every(isExample));
  const check = [
    `npx propbind check ${path} --options ${path}`,
    neededProfile && `--profile ${neededProfile}`,
    importsStore && "--skip-remote",
    isIncomplete && "--allow-missing '*'",
  ];
  return [
    "",
    "Load the configuration with:",
    `  ${importCode(`{ ${load} }`, entry, target)}`,
    `  ${importModule}`,
    `  const config = ${importsStore ? "await " : ""}${load}(definitions, options);`,
    "",
    "Next:",
    ...(isInProject(validator, cwd) ? [] : [`  npm install ${validator.name}`]),
    `  ${check.filter(Boolean).join(" ")}`,
  ];
}
