import options from "../../tooling/tsup.package.ts";

export default { ...options, entry: ["src/main.ts"], format: ["esm"], dts: false };
