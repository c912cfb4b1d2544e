import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** A TCP relay to a server of the test's, which the test can cut and which records what clients send. */
export async function relay(target: string) {
  const sockets = new Set<Socket>();
  const state = { isCut: false, sent: "", refused: 0 };
  const server = createServer((client) => {
    if (state.isCut) {
      state.refused++;
      return void client.destroy();
    }
    const upstream = connect(Number(target.split(":")[1]), "127.0.0.1");
    client.on("data", (chunk) => {
      state.sent += chunk;
    });
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from);
      from.on("error", () => to.destroy());
      from.on("close", () => sockets.delete(from));
      from.pipe(to);
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  function cut(): void {
    state.isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  function mend(): void {
    Object.assign(state, { isCut: false, sent: "" });
  }
  onTestFinished(() => {
    cut();
    server.close();
  });
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, state, cut, mend };
}
