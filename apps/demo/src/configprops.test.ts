import { get } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "./serve.ts";

async function start(): Promise<string> {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const server = await serve({ cwd, env: { SERVER_PORT: "0" }, argv: [] }, () => {});
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/configprops`;
}

test("the demo serves its configuration without its passwords", async () => {
  const text = await (await fetch(await start())).text();
  expect(JSON.parse(text).properties).toContainEqual(
    expect.objectContaining({ name: "server.port", value: "0" }),
  );
  expect(text).not.toContain("for-development-only");
});

test("a request under another host name is refused", async () => {
  const url = await start();
  const status = await new Promise((done) =>
    get(url, { headers: { host: "shop.test" } }, (response) => done(response.resume().statusCode)),
  );
  expect(status).toBe(403);
});
