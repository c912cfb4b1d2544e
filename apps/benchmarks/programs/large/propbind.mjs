import { defineConfig, loadConfig } from "propbind";
import { schema } from "./schema.mjs";

export default () => loadConfig({ app: defineConfig("app", schema) }, { argv: [] }).app;
