// Prints the tables of docs/performance.md. An argument picks the scenarios whose names contain it.
import { cpus } from "node:os";
import { runScenario } from "./run-scenario.ts";
import type { Result } from "./scenario.ts";
import { scenarios } from "./scenarios.ts";
import { sizes } from "./sizes.ts";

const [filter] = process.argv.slice(2);
const results = scenarios()
  .filter(({ name }) => name.includes(filter ?? ""))
  .flatMap(runScenario);

function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log([head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join(""));
}

const ours = (scenario: string): Result => results.find((result) => result.scenario === scenario) as Result;
const peers = (scenario: string): Result[] =>
  results.filter((result) => result.scenario === scenario && !/propbind|floor/.test(result.program));
const against = (scenario: string, figure: "ms" | "megabytes"): number =>
  ours(scenario)[figure] / Math.min(...peers(scenario).map((peer) => peer[figure]));
const growth = (small: string, large: string): number => ours(large).ms / ours(small).ms;

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}\n`,
);
printTable(
  ["Scenario", "Program", "Time", "propbind ÷ this", "Peak memory"],
  results.map((result) => {
    const { scenario, program, ms, megabytes } = result;
    const isOurs = result === ours(scenario);
    const time = ms < 0.5 ? `${(ms * 1000).toFixed(2)} µs` : `${ms.toFixed(1)} ms`;
    return [
      isOurs ? scenario : "",
      program,
      time,
      isOurs ? "" : (ours(scenario).ms / ms).toFixed(2),
      `${Math.round(megabytes)} MB`,
    ];
  }),
);

if (!filter) {
  const [large, flat] = ["YAML, 100,000 values", "YAML, 100,000 values in one map"];
  const targets: [string, number, number][] = [
    ["Cold start ÷ the fastest peer", against("Cold start", "ms"), 0.8],
    ["100,000 values ÷ js-yaml + valibot, time", against(large, "ms"), 1.5],
    ["The same in one map", against(flat, "ms"), 1.5],
    ["100,000 values ÷ js-yaml + valibot, peak memory", against(large, "megabytes"), 2],
    ["The same in one map", against(flat, "megabytes"), 2],
    ["100,000 ÷ 10,000 values", growth("YAML, 10,000 values", large), 13],
    ["20,000 ÷ 2,000 variables", growth("2,000 variables", "20,000 variables"), 13],
    ["Warm bind ÷ valibot's parse", against("Warm bind, 50 properties", "ms"), 10],
  ];
  printTable(
    ["Ratio", "Measured", "Target", ""],
    targets.map(([name, ratio, most]) => [
      name,
      ratio.toFixed(2),
      `at most ${most}`,
      ratio <= most ? "met" : "missed",
    ]),
  );
  printTable(["Set-up", "Bundled and minified", "Gzipped", "Installed"], sizes());
}
