import { readFileSync } from "node:fs";
import { config as readDotenv } from "dotenv";
import { load } from "js-yaml";
import * as v from "valibot";
import { sections } from "../schema.mjs";
import { overrides } from "./overrides.mjs";

const read = (path) => load(readFileSync(path, "utf8"));

export default () => {
  readDotenv({ quiet: true });
  const layers = [read("application.yml"), read(`application-${process.env.NODE_ENV}.yml`), overrides()];
  const merged = {};
  for (const { app } of layers)
    for (const name of Object.keys(app)) merged[name] = { ...merged[name], ...app[name] };
  return v.parse(sections(6), merged);
};
