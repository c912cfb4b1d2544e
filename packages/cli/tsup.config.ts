import options from "../../tooling/tsup.package.ts";

export default { ...options, entry: ["src/index.ts", "src/bin.ts"], dts: { entry: "src/index.ts" } };
