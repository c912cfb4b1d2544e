import { withLazyShim } from "../../tooling/tsup.lazy.ts";

export default withLazyShim("load-dotenv.cjs");
