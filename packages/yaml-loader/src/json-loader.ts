import { type Loader, parseText } from "@propbind/sources";
import { readJson } from "./json/read-json.ts";

/** The loader of `.json` and `.jsonc` files. Both may have comments and trailing commas. Numbers keep their written text. */
export const jsonLoader: Loader = {
  extensions: ["json", "jsonc"],
  load: (content, resource) => parseText({ parse: readJson }, content, resource),
};
