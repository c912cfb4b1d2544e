import { linkToMainTypes } from "../../tooling/tsup.nameable-types.ts";
import { makeValibotOptional } from "../../tooling/tsup.optional-types.ts";

makeValibotOptional();
linkToMainTypes(["live", "metadata", "nest", "node-config", "toml", "zod"]);

export { default } from "../../tooling/tsup.bundle.ts";
