import { readFileSync } from "node:fs";
import * as v from "valibot";
import { sections } from "../schema.mjs";

export default () => v.parse(sections(6), JSON.parse(readFileSync("finished.json", "utf8")));
