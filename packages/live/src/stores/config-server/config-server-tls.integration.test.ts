import { once } from "node:events";
import { createServer } from "node:https";
import { expect, onTestFinished, test } from "vitest";
import { certificates } from "../../../testing/certificates.ts";
import { app, isolated, rejectionOf } from "../../../testing/watched.ts";
import { loadConfigAsync } from "../../load-config-async.ts";

test("a server with TLS is read once its certificate is trusted", async () => {
  const { path, text } = certificates();
  const methods = [];
  const server = createServer({ cert: text("server.pem"), key: text("server.key") }, (request, response) => {
    methods.push(request.method);
    response.end(JSON.stringify({ propertySources: [{ name: "shop.yml", source: { "app.port": 1 } }] }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const SPRING_CONFIG_IMPORT = `configserver:https://127.0.0.1:${server.address().port}`;
  const load = (env) => loadConfigAsync({ app }, isolated({}, { SPRING_CONFIG_IMPORT, ...env }));

  expect((await rejectionOf(load({}))).problems).toMatchObject([
    { code: "unreadable", hint: expect.stringContaining("tls.ca") },
  ]);
  const config = await load({ SPRING_CLOUD_CONFIG_TLS_CA: path("ca.pem") });
  expect([config.app.port, methods]).toEqual([1, ["GET"]]);
});
