import { lateLibrary, writeNotices, YAML_SHIM } from "../../tooling/tsup.libraries.ts";
import { severalBuilds, withInternal } from "../../tooling/tsup.package.ts";

export default severalBuilds(
  { ...withInternal, external: [YAML_SHIM], onSuccess: () => writeNotices("yaml") },
  lateLibrary("yaml"),
);
