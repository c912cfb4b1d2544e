import { defineConfig, loadConfig } from "propbind";
import { sections } from "../schema.mjs";

export default () => loadConfig({ app: defineConfig("app", sections(6)) }, { argv: [] }).app;
