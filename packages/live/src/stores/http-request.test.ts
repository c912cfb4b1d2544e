import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { httpRequest } from "./http-request.ts";

const OK = "HTTP/1.1 200 OK\r\n";
const streamOf = (text) =>
  `${OK}transfer-encoding: chunked\r\n\r\n${text.length.toString(16)}\r\n${text}\r\n`;

/** Asks a server that answers with raw bytes, and then ends the connection or leaves it open. */
async function ask(method, bytes, options = {}) {
  const server = createServer((socket) =>
    socket.on("error", () => {}).once("data", () => socket[method](bytes)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return httpRequest({
    url,
    headers: {},
    tls: {},
    timeout: 30_000,
    signal: new AbortController().signal,
    ...options,
  });
}

test.for([
  ["write", `${OK}connection: keep-alive\r\ncontent-length: 2\r\n\r\né`],
  ["end", `${OK}\r\né`],
])("a whole reply is read, however it ends: %j", async ([method, bytes]) => {
  expect(await ask(method, bytes)).toEqual({ status: 200, text: "é" });
});

test.for([
  ["end", `${OK}content-length: 9\r\n\r\nhi`],
  ["write", "HTTP/1.1 101 Switching\r\nupgrade: a\r\nconnection: upgrade\r\n\r\n"],
])("a reply that is cut short or never comes is a lost connection: %j", async ([method, bytes]) => {
  await expect(ask(method, bytes)).rejects.toThrow("the connection was lost");
});

test("a port that speaks only gRPC is refused with a hint", async () => {
  const settingsFrame = Buffer.from("000006040000000000000500004000", "hex");
  await expect(ask("write", settingsFrame)).rejects.toMatchObject({
    code: "unreadable",
    hint: expect.stringContaining("HTTP/1.1"),
  });
});

test("the timeout covers the body too", async () => {
  await expect(ask("write", `${OK}content-length: 9\r\n\r\nhi`, { timeout: 50 })).rejects.toThrow(
    "no reply within",
  );
});

test("a stream gives the lines that came before it broke", async () => {
  const lines = [];
  await expect(ask("end", streamOf("a\nb\nc"), { onLine: (line) => lines.push(line) })).rejects.toThrow(
    "was lost",
  );
  expect(lines).toEqual(["a", "b"]);
});

test("a stream gives no line after an abort", async () => {
  const [lines, controller] = [[], new AbortController()];
  const onLine = (line) => lines.push(line) && controller.abort(new Error("enough"));
  await expect(ask("write", streamOf("a\nb\n"), { onLine, signal: controller.signal })).rejects.toThrow(
    "enough",
  );
  expect(lines).toEqual(["a"]);
});

test("the timeout of a stream ends with its first line", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const onLine = vi.fn(() => vi.advanceTimersByTime(1000));
  await ask("end", `${streamOf("a\nb\n")}0\r\n\r\n`, { onLine, timeout: 50 });
  expect(onLine.mock.calls).toEqual([["a"], ["b"]]);
});
