export { default } from "../../tooling/tsup.bundle.ts";
