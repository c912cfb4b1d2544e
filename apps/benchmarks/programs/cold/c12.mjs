import { loadConfig } from "c12";
import * as v from "valibot";
import { sections } from "../schema.mjs";
import { overrides } from "./overrides.mjs";

export default async () => {
  const { config } = await loadConfig({ configFile: "c12.yml", rcFile: false, overrides: overrides() });
  return v.parse(sections(6), config.app);
};
