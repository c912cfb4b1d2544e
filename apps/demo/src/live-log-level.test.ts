import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { serve } from "./serve.ts";

test("the server takes a new log level from its files, and keeps it when the next one is wrong", async () => {
  const cwd = folder({
    "application.yml": readFileSync(new URL("../config/application.yml", import.meta.url)),
  });
  const lines: string[] = [];
  const server = await serve({ cwd, env: {}, argv: ["--server.port=0"] }, (line) => lines.push(line));
  onTestFinished(async () => void (await once(server.close(), "close")));
  const get = (path: string) => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  async function setLevel(level: string, answer: string): Promise<void> {
    writeFileSync(join(cwd, "application.properties"), `logging.level.shop.http=${level}\n`);
    await vi.waitFor(() => expect(lines.at(-1)).toContain(answer), { timeout: 30_000 });
  }

  await get("/before");
  await setLevel("debug", "changed logging.level.shop.http");
  await get("/after");
  await setLevel("loud", "Invalid configuration");
  await get("/still");
  expect(lines.filter((line) => line.startsWith("debug"))).toEqual([
    "debug shop.http: GET /after",
    "debug shop.http: GET /still",
  ]);
});
