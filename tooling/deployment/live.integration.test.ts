// A watch relies on the runtime's sockets, TLS and timers, which Bun and Deno implement anew.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { etcdWithTls } from "../../packages/live/testing/etcd-cluster.ts";
import { standIn } from "../../packages/live/testing/stand-in.ts";
import { eventually } from "../../packages/live/testing/watched.ts";
import { application } from "./application.ts";
import { BUN, DENO, OFFLINE, tool } from "./tools.ts";

const WATCH = `
  import { watchConfig } from "propbind/live";
  import { pool } from "./config.js";

  const live = await watchConfig({ pool }, { onError: (error) => console.log(error.message) });
  console.log("size", live.current.pool.size);
  live.onChange(({ pool }) => (pool.size === 0 ? live.close() : console.log("size", pool.size)));`;

/** Starts the watch, which closes itself at a size of 0. */
function start([program, ...args], env = {}) {
  const cwd = application({ "src/watch.js": WATCH });
  const child = spawn(program, [...args, "src/watch.js"], {
    cwd,
    env: { ...OFFLINE, DENO_DIR: join(cwd, ".deno"), ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const prints = (text) => eventually(() => expect(output).toContain(text));
  return { cwd, prints, output: () => output, status: once(child, "close").then(([status]) => status) };
}

describe.for([
  ["the oldest Node", [tool("node-oldest/bin/node")], []],
  ["the newest Node", [tool("node-newest/bin/node")], []],
  ["Bun", BUN, []],
  ["Deno", DENO, ["--allow-net=127.0.0.1"]],
])("on %s", ([, command, forStores]) => {
  test("a watch follows a file, and lets the process end once it is closed", async () => {
    const { cwd, prints, status } = start(command);
    const save = (size) => writeFileSync(join(cwd, "config/application.yml"), `pool.size: ${size}\n`);
    await prints("size 4");
    save(5);
    await prints("size 5");
    save(0);
    expect(await status).toBe(0);
  });

  test("a watch follows etcd through a restart, with a client certificate", async () => {
    const { etcd, path } = await etcdWithTls();
    await etcd.put({ "/shop/pool/size": "6" });
    const { prints, status } = start([...command, ...forStores], {
      PROPBIND_CONFIG_IMPORT: `etcds://${etcd.host}/shop/?initial-interval=20ms&max-interval=100ms`,
      PROPBIND_CONFIG_ETCD_TLS_CA: path("ca.pem"),
      PROPBIND_CONFIG_ETCD_TLS_CERT: path("client.pem"),
      PROPBIND_CONFIG_ETCD_TLS_KEY: path("client.key"),
    });
    await prints("size 6");
    await etcd.put({ "/shop/pool/size": "7" });
    await prints("size 7");
    await etcd.kill();
    await prints("is unavailable");
    await etcd.start();
    await etcd.put({ "/shop/pool/size": "8" });
    await prints("size 8");
    await etcd.put({ "/shop/pool/size": "0" });
    expect(await status).toBe(0);
  });
});

test("on Deno, a store without --allow-net stops the start with Deno's own advice", async () => {
  const server = await standIn(() => 404);
  const { output, status } = start(DENO, {
    PROPBIND_CONFIG_IMPORT: `optional:configserver:http://me:hunter2@${server.host}`,
  });
  expect(await status).toBe(1);
  expect(output()).toMatch(/cannot be read: .*--allow-net/);
  expect(output()).not.toContain("hunter2");
});
