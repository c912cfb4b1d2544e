export { withInternal as default } from "../../tooling/tsup.package.ts";
