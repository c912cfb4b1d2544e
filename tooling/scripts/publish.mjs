// Publishes tarballs/, each package after those that it depends on. Its arguments go to `npm publish`, such as --otp or --dry-run.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const flags = process.argv.slice(2);
const npm = (args, stdio) =>
  spawnSync(process.execPath, [process.env.npm_execpath, ...args, ...flags], { stdio, encoding: "utf8" });
const manifests = readdirSync("packages").map((name) =>
  JSON.parse(readFileSync(`packages/${name}/package.json`, "utf8")),
);

const ordered = new Set();
function add(manifest) {
  for (const other of manifests) if (manifest.dependencies?.[other.name]) add(other);
  ordered.add(manifest);
}
manifests.forEach(add);

for (const { name, version } of ordered) {
  // A release that broke off can be run again.
  if (npm(["view", `${name}@${version}`, "version"], "pipe").stdout.trim() === version) {
    console.log(`${name}@${version} is published already`);
    continue;
  }
  const tarball = `./tarballs/${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
  const { status } = npm(["publish", tarball, "--access=public", "--loglevel=warn"], "inherit");
  if (status !== 0) process.exit(status ?? 1);
}
