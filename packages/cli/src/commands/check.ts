import { type ConfigDefinition, type LoadOptions, loadConfig } from "@propbind/config";
import { findProfileRuns } from "@propbind/environment";
import { warnerOf } from "@propbind/environment/internal";
import { ConfigError, type Problem } from "@propbind/problems";
import type { Call, Command } from "../call/command.ts";
import { listOf } from "../call/flags.ts";
import { loadDefinitions } from "../modules/load-definitions.ts";
import {
  idleProfileWarnings,
  type LocalEnvironment,
  localEnvironment,
} from "../settings/local-environment.ts";
import { jsonText } from "../terminal/json-text.ts";
import { UsageError } from "../terminal/usage-error.ts";
import { isAllowedMissing } from "./allowed-missing.ts";
import { checkReport, type Verdict } from "./check-report.ts";
import { githubAnnotations } from "./github-annotations.ts";

export const check: Command = {
  name: "check",
  summary: "Bind and validate the configuration, as the application would",
  operands: ["<module or glob>...", 1, Number.POSITIVE_INFINITY],
  flags: ["profile", "all-profiles", "strict", "allow-missing", "format", "skip-remote"],
  formats: ["text", "json", "github"],
  examples: [
    "check src/config.ts --all-profiles",
    "check src/config.ts --profile prod --allow-missing mail.password",
    'check "src/**/*.config.ts" --strict --format github',
  ],
  async run(call) {
    const { operands, flags, format, options, cwd, terminal } = call;
    if (flags.profile && flags["all-profiles"])
      throw new UsageError("give --profile or --all-profiles, not both");
    const definitions = await loadDefinitions(operands, cwd);
    const others = flags["all-profiles"] ? findProfileRuns(options) : [];
    const own = verdictOf(definitions, options, call);
    const verdicts = [own];
    for (const { profile, platform } of others) {
      // With nothing named, the profile `default` has applied already.
      if (profile === "default" && !platform && own.activeProfiles.length === 0) continue;
      const overrides = {
        ...options.overrides,
        ...(platform && { "propbind.main.cloud-platform": platform }),
      };
      verdicts.push({
        ...verdictOf(definitions, { ...options, overrides, profiles: [profile] }, call),
        platform,
      });
    }
    const ok = verdicts.every((verdict) => verdict.ok);
    if (format === "json") terminal.out(jsonText({ ok, checks: verdicts }));
    else if (format === "github") terminal.out(githubAnnotations(verdicts, call));
    else terminal.out(checkReport(verdicts, terminal));
    return ok ? 0 : 1;
  },
};

function verdictOf(definitions: readonly ConfigDefinition[], options: LoadOptions, { flags }: Call): Verdict {
  const [problems, warnings, allowedMissing]: [Problem[], Problem[], string[]] = [[], [], []];
  const heard = new Set<string>();
  const keep = (warning: Problem): void => {
    if (heard.size < heard.add(JSON.stringify(warning)).size) warnings.push(warning);
  };
  const onWarning = warnerOf({ ...options, onWarning: keep });
  let activeProfiles = options.profiles ?? [];
  let environment: LocalEnvironment | undefined;
  try {
    environment = localEnvironment({ ...options, onWarning }, flags);
    activeProfiles = environment.activeProfiles;
    if (flags.profile) idleProfileWarnings(environment, options).forEach(onWarning);
    loadConfig(definitions, { ...options, environment, onWarning });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    for (const problem of error.problems) {
      // Without the placeholder of an import or a profile, nothing has been checked.
      if (!environment || !isAllowedMissing(problem, listOf(flags["allow-missing"] ?? [])))
        problems.push(problem);
      else {
        // A value has a problem for each of its placeholders that is unset.
        if (!allowedMissing.includes(problem.name)) allowedMissing.push(problem.name);
        // The binder tells of a misspelled key only in the hint for the one that it misses.
        const { name, hint: message = "", suggestion } = problem;
        if (suggestion) onWarning({ code: "unknown-property", name, message, suggestion });
      }
    }
  }
  const ok = problems.length === 0 && !(flags.strict && warnings.length > 0);
  const note = problems.some(({ code }) => code === "missing") ? environment?.searchNote?.() : undefined;
  return { profiles: options.profiles ?? [], activeProfiles, ok, problems, warnings, allowedMissing, note };
}
