import { lateLibrary, writeNotices, YAML_SHIM } from "../../tooling/tsup.libraries.ts";
import options, { severalBuilds } from "../../tooling/tsup.package.ts";

export default severalBuilds(
  { ...options, external: [YAML_SHIM], onSuccess: () => writeNotices("yaml") },
  lateLibrary("yaml"),
);
