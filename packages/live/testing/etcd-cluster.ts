import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { httpRequest, type Tls } from "../src/stores/http-request.ts";
import { certificates } from "./certificates.ts";
import { eventually } from "./watched.ts";

/** One `etcd` process on loopback. */
export class Member {
  readonly host: string;
  /** Sent with each call, once the test has signed in. */
  token: string | undefined;
  #process: ChildProcess | undefined;
  #log = "";

  constructor(
    readonly url: string,
    private readonly data: string,
    private readonly flags: readonly string[],
    private readonly tls: Tls,
  ) {
    this.host = new URL(url).host;
  }

  async start(): Promise<void> {
    const urls = [`--listen-client-urls=${this.url}`, `--advertise-client-urls=${this.url}`];
    this.#process = spawn("etcd", [`--data-dir=${this.data}`, ...urls, ...this.flags], {
      env: { PATH: process.env.PATH, ETCD_UNSUPPORTED_ARCH: process.arch },
      stdio: ["ignore", "ignore", "pipe"],
    });
    this.#process.stderr?.on("data", (chunk) => {
      this.#log = (this.#log + chunk).slice(-2000);
    });
    await once(this.#process, "spawn");
    // Even a refusal shows that it serves.
    await eventually(() => this.#send("kv/range", { key: "AA==" })).catch((error) => {
      throw new Error(`etcd did not start: ${this.#log}`, { cause: error });
    });
  }

  async kill(): Promise<void> {
    const child = this.#process;
    if (child?.pid && child.exitCode === null && child.signalCode === null)
      await Promise.all([once(child, "exit"), child.kill("SIGKILL")]);
  }

  /** Stops it without closing its sockets. On a busy machine, it may still answer for a moment after the signal. */
  async freeze(): Promise<void> {
    this.#process?.kill("SIGSTOP");
    await eventually(() =>
      expect(fetch(`${this.url}/version`, { signal: AbortSignal.timeout(200) })).rejects.toThrow(),
    );
  }

  wipe(): void {
    rmSync(this.data, { recursive: true });
  }

  /** Calls the gateway, and tries again while there is no leader. */
  // biome-ignore lint/suspicious/noExplicitAny: each test knows the reply that it asks for
  async call(path: string, body: object = {}): Promise<any> {
    const { status, text } = await eventually(() => this.#send(path, body));
    if (status !== 200) throw new Error(`${path}: ${text}`);
    return JSON.parse(text);
  }

  /** Writes keys in one transaction, and gives its revision. `null` deletes one. */
  async put(values: Record<string, string | Uint8Array | null>): Promise<string> {
    const success = Object.entries(values).map(([key, value]) =>
      value === null
        ? { request_delete_range: { key: base64(key) } }
        : { request_put: { key: base64(key), value: base64(value) } },
    );
    return (await this.call("kv/txn", { success })).header.revision;
  }

  async isLeader(): Promise<boolean> {
    const { header, leader } = await this.call("maintenance/status");
    return header.member_id === leader;
  }

  async #send(path: string, body: object): Promise<{ status: number; text: string }> {
    const reply = await httpRequest({
      url: `${this.url}/v3/${path}`,
      headers: this.token ? { authorization: this.token } : {},
      body: JSON.stringify(body),
      tls: this.tls,
      timeout: 10_000,
      signal: new AbortController().signal,
    });
    if (reply.status >= 500 || reply.status === 408) throw new Error(reply.text);
    return reply;
  }
}

export const base64 = (content: string | Uint8Array): string => Buffer.from(content).toString("base64");

/** Starts a cluster that lasts until the test ends. With `tls`, the test's own calls use it. */
export async function etcdCluster(
  size = 1,
  flags: readonly string[] = [],
  tls?: Tls,
): Promise<[Member, ...Member[]]> {
  const root = folder();
  const ports = await freePorts(2 * size);
  const peers = ports.slice(size).map((port) => `http://127.0.0.1:${port}`);
  const members = peers.map((peer, i) => {
    const own = [`--name=m${i}`, `--listen-peer-urls=${peer}`, `--initial-advertise-peer-urls=${peer}`];
    const cluster = `--initial-cluster=${peers.map((url, j) => `m${j}=${url}`).join()}`;
    const url = `${tls ? "https" : "http"}://127.0.0.1:${ports[i]}`;
    return new Member(url, join(root, `m${i}`), [...own, cluster, ...flags], tls ?? {});
  });
  onTestFinished(async () => void (await Promise.all(members.map((member) => member.kill()))));
  await Promise.all(members.map((member) => member.start()));
  return members as [Member, ...Member[]];
}

/** Starts one member that speaks TLS and asks for a client certificate, and gives it with those certificates. */
export async function etcdWithTls(flags: readonly string[] = []) {
  const { path, text } = certificates();
  const secure = [
    `--cert-file=${path("server.pem")}`,
    `--key-file=${path("server.key")}`,
    `--trusted-ca-file=${path("ca.pem")}`,
    "--client-cert-auth",
  ];
  const own = { ca: text("ca.pem"), cert: text("client.pem"), key: text("client.key") };
  const [etcd] = await etcdCluster(1, [...secure, ...flags], own);
  return { etcd, path, text };
}

/** From below the range that systems hand out, where no outgoing connection takes one while a member is down. */
async function freePorts(count: number): Promise<number[]> {
  const ports = new Set<number>();
  for (let tries = 0; ports.size < count; tries++) {
    if (tries === 100) throw new Error("found no free ports");
    const server = createServer().listen(20_000 + Math.floor(Math.random() * 12_000), "127.0.0.1");
    if (!(await once(server, "listening").catch(() => undefined))) continue;
    ports.add((server.address() as AddressInfo).port);
    await once(server.close(), "close");
  }
  return [...ports];
}
