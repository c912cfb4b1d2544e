import config from "config";
import * as v from "valibot";
import { numberOrText, sections } from "../schema.mjs";

export default () => v.parse(sections(6, numberOrText), config.get("app"));
