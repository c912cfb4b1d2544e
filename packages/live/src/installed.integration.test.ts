import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { install, ROOT } from "../../../tooling/testing/install.ts";
import { etcdCluster } from "../testing/etcd-cluster.ts";
import { eventually } from "../testing/watched.ts";

function blockOfDocs(title: string): string {
  const page = readFileSync(join(ROOT, "docs/live.md"), "utf8");
  const block = page.split(`title="${title}"\n`)[1]?.split("```")[0];
  if (!block) throw new Error(`docs/live.md has no block titled ${title}`);
  return block;
}

test("the docs' etcd example follows a change from the installed tarball, and exits once it is closed", async () => {
  const [etcd] = await etcdCluster();
  await etcd.put({ "/shop/app/port": "8080" });
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  const cwd = folder({
    "config/application.yml": blockOfDocs("shop/config/application.yml"),
    "main.mjs": ts.transpile(blockOfDocs("shop/main.ts"), compilerOptions),
  });
  install(cwd, ["propbind"]);
  const child = spawn(process.execPath, ["main.mjs"], { cwd, env: { ETCD_HOSTS: etcd.host } });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }

  await eventually(() => expect(output).toBe("port is 8080\n"));
  await etcd.put({ "/shop/app/port": "many" });
  await eventually(() => expect(output).toContain('app.port = "many"'));
  await etcd.put({ "/shop/app/port": "9090" });
  await eventually(() => expect(output).toContain("port is now 9090\n"));
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("under CommonJS, a secret's change crosses the bundle's entries, and an abort lets the process exit", () => {
  const cwd = folder({
    "application.yml": "db.pin: one\n",
    "main.cjs": `
      const { defineConfig, secret, Secret } = require("propbind");
      const { watchConfig } = require("propbind/live");
      const db = defineConfig("db", require("valibot").object({ pin: secret() }));
      const controller = new AbortController();
      watchConfig({ db }, { signal: controller.signal }).then((live) => {
        live.onChange((next, [change]) => {
          console.log(next.db.pin instanceof Secret, next.db.pin.reveal(), change.after);
          controller.abort();
        });
        require("node:fs").writeFileSync("application.yml", "db.pin: two\\n");
      });`,
  });
  install(cwd, ["propbind"]);
  const output = execFileSync(process.execPath, ["main.cjs"], {
    cwd,
    env: {},
    encoding: "utf8",
    timeout: 50_000,
  });
  expect(output).toBe("true two ******\n");
});
