import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export interface Received {
  readonly url: string;
  readonly headers: IncomingMessage["headers"];
  readonly body: string;
}

/** Gives a status, or an object to send as JSON, or nothing if it answers by itself or never. */
type Answer = (request: Received, response: ServerResponse) => number | object | undefined;

/** An HTTP server on loopback, until the test ends. */
export async function standIn(answer: Answer) {
  const requests: Received[] = [];
  const server = createServer(async (request, response) => {
    const received = {
      url: String(request.url),
      headers: request.headers,
      body: await text(request).catch(() => ""),
    };
    requests.push(received);
    const reply = answer(received, response);
    if (typeof reply === "number") response.writeHead(reply).end();
    else if (reply && reply !== response) response.end(JSON.stringify(reply));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const connections = (): Promise<number> =>
    new Promise((resolve) => server.getConnections((_, count) => resolve(count)));
  return { host, url: `http://${host}`, requests, connections };
}
