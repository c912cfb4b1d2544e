import * as v from "valibot";
import { service } from "../schema.mjs";

export const schema = v.record(v.string(), process.env.SHAPE === "flat" ? v.string() : service());
