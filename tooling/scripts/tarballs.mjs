// Packs every built package into tarballs/. Runs under pnpm.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const destination = resolve("tarballs");
rmSync(destination, { recursive: true, force: true });
mkdirSync(destination);
for (const name of readdirSync("packages")) {
  execSync(`pnpm pack --pack-destination "${destination}"`, { cwd: join("packages", name), stdio: "pipe" });
}
console.log(
  readdirSync(destination)
    .map((file) => `tarballs/${file}`)
    .join("\n"),
);
