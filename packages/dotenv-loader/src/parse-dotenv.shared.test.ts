import { readdirSync, readFileSync } from "node:fs";
import type { Problem } from "@propbind/problems";
import { parse } from "dotenv";
import { expect, it } from "vitest";
import { parseDotenv } from "./parse-dotenv.ts";

const folder = new URL("../../../../shared/real-world/", import.meta.url);
const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
  path.endsWith(".env"),
);

it.each(paths)("%s gives dotenv's values, each on its key's line, and warns only of NAME=#word", (path) => {
  const bytes = readFileSync(new URL(path, folder));
  const warnings: Problem[] = [];
  const properties = parseDotenv(bytes, path, (warning) => warnings.push(warning)).flat();
  expect(Object.fromEntries(properties.map(({ key, value }) => [key, value]))).toEqual(parse(bytes));
  const lines = bytes.toString().split("\n");
  for (const { key, origin } of properties) expect(lines[(origin.line ?? 0) - 1]).toContain(key);
  for (const { origin } of warnings.filter(({ code }) => code === "syntax"))
    expect(lines[(origin?.line ?? 0) - 1]).toMatch(/^\w+=#\S+$/);
});
