import { withLazyShim } from "../../tooling/tsup.lazy.ts";

export default withLazyShim("load-yaml.cjs");
