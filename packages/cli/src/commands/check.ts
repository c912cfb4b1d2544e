import { isIgnored } from "@propbind/binder/internal";
import type { ConfigDefinition, LoadOptions } from "@propbind/config";
import { findProfileRuns } from "@propbind/environment";
import { outcomeFor } from "@propbind/manifests/internal";
import { PropertyName } from "@propbind/names";
import { lettersOf } from "@propbind/names/internal";
import type { Problem } from "@propbind/problems";
import { UsageError } from "@propbind/problems/internal";
import type { Call, Command } from "../call/command.ts";
import { LOAD_FLAGS, listOf } from "../call/flags.ts";
import { loadDefinitions } from "../call/load-definitions.ts";
import { tryLoad } from "../settings/local-environment.ts";
import { jsonText } from "../terminal/terminal.ts";
import { checkReport, githubAnnotations, type Verdict } from "./check-report.ts";

export const check: Command = {
  name: "check",
  summary: "Bind and validate the configuration, as the application would",
  operands: ["<module or glob>...", 1, Number.POSITIVE_INFINITY],
  flags: ["profile", "all-profiles", "strict", "allow-missing", "format", ...LOAD_FLAGS],
  formats: ["text", "json", "github"],
  examples: [
    "check src/config.ts --all-profiles",
    "check src/config.ts --profile prod --allow-missing mail.password",
    "check src/config.ts --manifest k8s/shop.yml --manifest k8s/keys.yml --service shop/web",
    'check "src/**/*.config.ts" --strict --format github',
  ],
  async run(call) {
    const { operands, flags, format, options, terminal } = call;
    if (flags.profile && flags["all-profiles"])
      throw new UsageError("give --profile or --all-profiles, not both");
    const definitions = await loadDefinitions(operands, call);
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
      const verdict = verdictOf(definitions, { ...options, overrides, profiles: [profile] }, call);
      verdicts.push({ ...verdict, platform });
    }
    const ok = verdicts.every((verdict) => verdict.ok);
    if (format === "json") terminal.out(jsonText({ ok, checks: verdicts }));
    else if (format === "github") terminal.out(githubAnnotations(verdicts, call));
    else terminal.out(checkReport(verdicts, terminal));
    return ok ? 0 : 1;
  },
};

function verdictOf(definitions: readonly ConfigDefinition[], options: LoadOptions, call: Call): Verdict {
  const { flags, deployment } = call;
  const { environment, record, config, ...found } = tryLoad(definitions, options, call);
  // Without the placeholder of an import or a profile, nothing has been checked.
  const allowed = found.problems.filter(
    (one) => environment && isAllowedMissing(one, listOf(flags["allow-missing"] ?? [])),
  );
  // The binder tells of a misspelled key only in the hint for the one that it misses.
  for (const { name, hint: message = "", suggestion } of allowed)
    if (suggestion) found.warnings.push({ code: "unknown-property", name, message, suggestion });
  const isAllowed = new Set(allowed);
  const own = { ...found, problems: found.problems.filter((one) => !isAllowed.has(one)) };
  const { problems, ...outcome } = deployment ? outcomeFor(deployment, own, record, options) : own;
  const distinct = new Map(outcome.warnings.map((warning) => [JSON.stringify(warning), warning]));
  const warnings = [...distinct.values()].filter((warning) => !isIgnored(warning, options.ignoreWarnings));
  return {
    profiles: options.profiles ?? [],
    activeProfiles: environment?.activeProfiles ?? options.profiles ?? [],
    ok: problems.length === 0 && !(flags.strict && warnings.length > 0),
    problems,
    container: deployment?.container.name,
    ...outcome,
    warnings,
    allowedMissing: [...new Set(allowed.map(({ name }) => name))],
    note: problems.some(({ code }) => code === "missing") ? environment?.searchNote?.() : undefined,
  };
}

/** Whether a problem is only the lack of a value that is said to arrive at deployment. */
function isAllowedMissing({ code, name, placeholder }: Problem, allowed: readonly string[]): boolean {
  if (code !== "missing" && placeholder === undefined) return false;
  let start = "";
  const sections = PropertyName.adapt(name).elements.map(({ text }) => (start += lettersOf(text)));
  const spellings = placeholder ? [...sections, lettersOf(placeholder)] : sections;
  return allowed.some((one) => one === "*" || spellings.includes(lettersOf(one)));
}
