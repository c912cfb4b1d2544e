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

const ours = (scenario: string, program = "propbind"): Result =>
  results.find((result) => result.scenario === scenario && result.program === program) as Result;
const peers = (scenario: string): Result[] =>
  results.filter((result) => result.scenario === scenario && !/propbind|floor/.test(result.program));
const against = (scenario: string, figure: "ms" | "megabytes" = "ms", program?: string): number =>
  ours(scenario, program)[figure] / Math.min(...peers(scenario).map((peer) => peer[figure]));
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
  const [large, lists] = ["100,000 values", "100,000 values with lists, warm"];
  const targets: [string, number, number][] = [
    ["Cold start ÷ convict", ours("Cold start").ms / ours("Cold start", "convict + js-yaml").ms, 1.15],
    ["Cold start ÷ the fastest peer", against("Cold start"), 0.8],
    ["The same on Node 24", against("Cold start, Node 24"), 1],
    ["The same bundled, reading files", against("Cold start, bundled"), 1.2],
    [
      "The same bundled, with embedded files",
      against("Cold start, bundled", "ms", "propbind, embedded"),
      0.8,
    ],
    ["100,000 values ÷ js-yaml + valibot", against(large), 1.5],
    ["The same in one map", against("100,000 values in one map"), 1.5],
    ["The same with lists, warm", against(lists), 1.5],
    ["100,000 values ÷ js-yaml + valibot, peak memory", against(large, "megabytes"), 2],
    ["100,000 ÷ 10,000 values with lists, warm", growth("10,000 values with lists, warm", lists), 13],
    ["20,000 ÷ 2,000 variables, warm", growth("2,000 variables, warm", "20,000 variables, warm"), 13],
    ["Warm bind ÷ valibot's parse", against("Warm bind, 50 properties"), 10],
    ["Four headers ÷ picking them by name", against("Four headers of a request"), 20],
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
