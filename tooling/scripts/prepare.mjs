// `npm install propbind@git+...` installs the root package, whose entries point into the bundle's
// dist, so npm must build it. pnpm calls this script too, from inside that very build.
import { execSync } from "node:child_process";

if (!process.env.npm_execpath?.includes("pnpm")) execSync("npm run build", { stdio: "inherit" });
