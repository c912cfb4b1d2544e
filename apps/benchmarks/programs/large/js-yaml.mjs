import { readFileSync } from "node:fs";
import { load } from "js-yaml";
import * as v from "valibot";
import { schema } from "./schema.mjs";

export default () => v.parse(schema, load(readFileSync("application.yml", "utf8")).app);
