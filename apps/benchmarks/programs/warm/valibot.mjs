import { readFileSync } from "node:fs";
import * as v from "valibot";
import { sections } from "../schema.mjs";

const finished = JSON.parse(readFileSync("finished.json", "utf8"));
const schema = sections(5);

export default () => v.parse(schema, finished);
