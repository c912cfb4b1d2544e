import type { Options } from "tsup";

/** How every single package is built. Its dependencies stay outside. */
const options: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  dts: true,
  clean: true,
  removeNodeProtocol: false,
};

export default options;
