import { readFileSync } from "node:fs";
import { defineConfig, loadConfig } from "propbind";
import { schema } from "../large/schema.mjs";

// From a file, since the system limits the size of a real environment.
const env = JSON.parse(readFileSync("variables.json", "utf8"));

export default () => loadConfig({ app: defineConfig("app", schema) }, { env, argv: [] }).app;
