// What a real etcd 3.4 cannot be made to do on demand. The rest is in the integration tests.
import type { ServerResponse } from "node:http";
import { LIMITS } from "@propbind/problems";
import { expect, test } from "vitest";
import { standIn } from "../../../testing/stand-in.ts";
import { app, eventually, isolated, printed, rejectionOf, watched } from "../../../testing/watched.ts";
import { loadConfigAsync } from "../../load-config-async.ts";
import { REPLY_BYTES } from "../http-request.ts";

const header = (revision: number) => ({ cluster_id: "7", revision: String(revision) });
const pair = (name: string, value: string, revision = 5) => ({
  key: btoa(`/shop/app/${name}`),
  value: btoa(value),
  mod_revision: String(revision),
});
const line = (result: object): string => `${JSON.stringify({ result })}\n`;
const envOf = (location: string) => ({
  PROPBIND_CONFIG_IMPORT: location,
  PROPBIND_CONFIG_ETCD_RETRY_INITIAL_INTERVAL: "5ms",
});
const load = (location: string, env = {}) =>
  loadConfigAsync({ app }, isolated({}, { ...envOf(location), ...env }));

/** A gateway at revision 5, whose watch streams the test writes to. */
async function gateway() {
  const streams: ServerResponse[] = [];
  const server = await standIn(({ url }, response) => {
    if (url !== "/v3/watch") return { header: header(5), kvs: [pair("port", "1")] };
    streams.push(response);
    return void response.write(line({ header: header(9), created: true }));
  });
  const watch = await watched({ app }, {}, { env: envOf(`etcd://${server.host}/shop/`) });
  await eventually(() => expect(streams).toHaveLength(1));
  return { ...server, ...watch, streams };
}

test("later pages are read at the first page's revision, and a compaction between them starts the read anew", async () => {
  const replies = [
    { header: header(5), kvs: [pair("name", "old")], more: true },
    { code: 11, message: "etcdserver: mvcc: required revision has been compacted" },
    { header: header(8), kvs: [pair("name", "new")], more: true },
    { header: header(9), kvs: [pair("port", "2")] },
  ];
  const server = await standIn((_, response) => {
    const reply = replies.shift();
    return response.writeHead(reply?.code ? 400 : 200).end(JSON.stringify(reply));
  });
  expect((await load(`etcd://${server.host}/shop/`)).app).toEqual({ name: "new", port: 2 });
  expect(server.requests.map(({ body }) => JSON.parse(body).revision)).toEqual([
    undefined,
    "5",
    undefined,
    "8",
  ]);
});

test("pages that never advance are refused", async () => {
  const server = await standIn(() => ({ header: header(5), kvs: [pair("port", "1")], more: true }));
  expect((await rejectionOf(load(`etcd://${server.host}/shop/`))).problems[0]?.code).toBe("unreadable");
});

test.each([
  ["3.4", { grpc_code: 14, http_code: 503, message: "etcdserver: no leader" }],
  ["3.6", { code: 14, message: "etcdserver: no leader" }],
])(
  "after a stream error in the form of %s, the watch resumes from its last event and not from the header",
  async (_, error) => {
    const { streams, requests, live, errors } = await gateway();
    streams[0]?.write(line({ header: header(9), events: [{ kv: pair("port", "2", 6) }] }));
    streams[0]?.write(`${JSON.stringify({ error })}\n`);
    await eventually(() => expect([streams.length, live.current.app.port]).toEqual([2, 2]));
    expect(requests.map(({ body }) => JSON.parse(body).create_request?.start_revision)).toEqual([
      undefined,
      "5",
      "6",
    ]);
    expect(requests[2]?.headers["grpc-metadata-hasleader"]).toBe("true");
    expect(errors).toEqual([]);
  },
);

test("a reply that arrives byte by byte is applied whole", async () => {
  const { streams, published } = await gateway();
  for (const character of line({
    header: header(9),
    events: [{ kv: pair("port", "2", 6) }, { kv: pair("name", "b", 6) }],
  })) {
    streams[0]?.write(character);
    await new Promise(setImmediate);
  }
  await eventually(() => expect(published).toEqual([{ app: { port: 2, name: "b" } }]));
});

test("a line of the watch that is over the size limit leads to a fresh read", async () => {
  const { streams, requests } = await gateway();
  streams[0]?.write("x".repeat(REPLY_BYTES + 1));
  await eventually(() => expect(streams).toHaveLength(2));
  expect(requests.map(({ url }) => url)).toEqual(["/v3/kv/range", "/v3/watch", "/v3/kv/range", "/v3/watch"]);
});

test("an error in 3.6's form, with no error field, is understood", async () => {
  const server = await standIn(({ url }, response) =>
    url === "/v3/auth/authenticate"
      ? response.writeHead(400).end('{"code":9,"message":"etcdserver: authentication is not enabled"}')
      : { header: header(5), kvs: [pair("port", "1")] },
  );
  expect((await load(`etcd://me:pw@${server.host}/shop/`)).app.port).toBe(1);
});

test.for([
  { release: "3.4.23", status: 400, code: 3, message: "etcdserver: revision of auth store is old" },
  { release: "3.4.16", status: 500, code: 2, message: "auth: revision in header is old" },
])("a new token that $release finds outdated is replaced", async ({ status, code, message }) => {
  let tokens = 0;
  const server = await standIn(({ url, headers }, response) => {
    if (url === "/v3/auth/authenticate") return { header: header(5), token: `token-${++tokens}` };
    if (headers.authorization === "token-3") return { header: header(5), kvs: [pair("port", "1")] };
    return response.writeHead(status).end(JSON.stringify({ code, message }));
  });
  const location = `etcd://me:pw@${server.host}/shop/`;
  expect((await load(location)).app.port).toBe(1);
  expect((await rejectionOf(load(location))).problems[0]?.code).toBe("unavailable");
});

test("a proxy's echo of the request is not quoted", async () => {
  const server = await standIn(({ body }, response) =>
    response.writeHead(400).end(JSON.stringify({ message: body })),
  );
  const error = await rejectionOf(load(`etcd://me:hunter2@${server.host}/shop/`));
  expect(error.problems[0]?.message).toBe("cannot be read: HTTP 400");
  expect(printed(error)).not.toContain("hunter2");
});

test.each([
  ["has no host", "etcd:///shop/", {}, "must have the form"],
  ["has no path", "etcd://HOST", {}, "must end with /"],
  ["names a key in no format", "etcd://HOST/shop", {}, "must end with /"],
  [
    "has TLS settings but no TLS",
    "etcd://HOST/shop/",
    { PROPBIND_CONFIG_ETCD_TLS_CA: "-----BEGIN CERTIFICATE-----" },
    "without TLS",
  ],
  [
    "has a CA file that is absent",
    "etcds://HOST/shop/",
    { PROPBIND_CONFIG_ETCD_TLS_CA: "ca.pem" },
    "tls.ca whose file",
  ],
  [
    "has a CA that is no certificate",
    "etcds://HOST/shop/",
    { PROPBIND_CONFIG_ETCD_TLS_CA: "-----BEGIN PRIVATE KEY-----" },
    "no PEM certificate",
  ],
  [
    "has a key without a certificate",
    "etcds://HOST/shop/",
    { PROPBIND_CONFIG_ETCD_TLS_KEY: "-----BEGIN" },
    "only one of",
  ],
])("a location that %s is refused before anything is sent", async (_, location, env, message) => {
  const server = await standIn(() => 500);
  expect((await rejectionOf(load(location.replace("HOST", server.host), env))).message).toContain(message);
  expect(server.requests).toEqual([]);
});

test("with enabled=false nothing is asked", async () => {
  const server = await standIn(() => 500);
  expect([(await load(`etcd://${server.host}/shop/?enabled=false`)).app.port, server.requests]).toEqual([
    80,
    [],
  ]);
});

test("a blank TLS setting is none", async () => {
  const server = await standIn(() => ({ header: header(5), kvs: [pair("port", "1")] }));
  expect((await load(`etcd://${server.host}/shop/`, { PROPBIND_CONFIG_ETCD_TLS_CA: "" })).app.port).toBe(1);
});

test("a key is a file or a value, a folder's mark is neither, and .jsonc is a value's name", async () => {
  const kvs = [pair("", "mark"), pair("a.jsonc", "{ // text"), pair("b.yml", "app.port: 1")];
  const server = await standIn(() => ({ header: header(5), kvs }));
  const { live } = await watched({ app }, {}, { env: envOf(`etcd://${server.host}/shop/`) });
  const names = ["app", "app.a.jsonc", "app.b.yml", "app.port"];
  expect(names.map((name) => live.environment.get(name))).toEqual([undefined, "{ // text", undefined, "1"]);
});

test("a later key outranks an earlier one, whichever was written last", async () => {
  const { streams, live } = await gateway();
  const events = ["b", "c", "a"].map((name) => ({ kv: pair(`${name}.yml`, `app.name: ${name}`, 6) }));
  streams[0]?.write(line({ header: header(9), events }));
  await eventually(() => expect(live.current.app.name).toBe("c"));
});

test.for([
  {},
  { header: { revision: 5 } },
  { header: { revision: "five" } },
  { header: header(5), kvs: {} },
  { header: header(5), events: {} },
  { header: header(5), events: [null] },
  { header: header(5), kvs: [{ value: "MQ==" }] },
  { header: header(5), kvs: [{ ...pair("port", "1"), value: 1 }] },
  { header: header(5), kvs: [{ ...pair("port", "1"), mod_revision: "-" }] },
  { header: header(5), more: true },
])("the reply %j is not etcd's", async (reply) => {
  const server = await standIn(() => reply);
  await expect(load(`etcd://${server.host}/shop/`)).rejects.toThrow("not in this store's format");
});

test.for([undefined, "a\nb"])("the token %j is not sent back", async (token) => {
  const server = await standIn(() => ({ header: header(5), token }));
  await expect(load(`etcd://me:pw@${server.host}/shop/`)).rejects.toThrow("not in this store's format");
  expect(server.requests).toHaveLength(1);
});

test.for([
  [404, {}, "unreadable", expect.stringContaining("enable-grpc-gateway")],
  [429, { code: 8 }, "unavailable", undefined],
  [400, { code: 3 }, "unreadable", undefined],
])("HTTP %i with %j is %s", async ([status, body, code, hint]) => {
  const server = await standIn((_, response) => response.writeHead(status).end(JSON.stringify(body)));
  const [problem] = (await rejectionOf(load(`etcd://${server.host}/shop/`))).problems;
  expect([problem?.code, problem?.hint]).toEqual([code, hint]);
});

test("one member's refusal is reported before another's outage, whichever is asked last", async () => {
  let asked = 0;
  const server = await standIn(() => (++asked % 2 ? 403 : 503));
  await expect(load(`optional:etcd://${server.host},${server.host}/shop/`)).rejects.toThrow("HTTP 403");
  expect(asked).toBe(2);
});

test.for([
  ["another cluster", { header: { cluster_id: "8", revision: "9" } }],
  ["a compaction", { header: header(9), canceled: true, compact_revision: "7" }],
])("a watch that meets %s reads the keys again", async ([, reply]) => {
  const { streams, requests } = await gateway();
  streams[0]?.write(line(reply));
  await eventually(() => expect(streams).toHaveLength(2));
  expect(requests.map(({ url }) => url)).toEqual(["/v3/kv/range", "/v3/watch", "/v3/kv/range", "/v3/watch"]);
});

test("a watch passes over a blank line", async () => {
  const { streams, live } = await gateway();
  streams[0]?.write(`\n${line({ header: header(9), events: [{ kv: pair("port", "2", 6) }] })}`);
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(streams).toHaveLength(1);
});

test("the size limit counts what the keys hold now, and not what they have held", async () => {
  const { streams, requests, live } = await gateway();
  const half = "x".repeat(LIMITS.fileBytes / 2);
  const put = (kv) => streams[0]?.write(line({ header: header(9), events: [{ kv }] }));
  for (const kv of [pair("a/", half, 6), pair("a/", half, 7), pair("port", "2", 8)]) put(kv);
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(requests).toHaveLength(2);
  put(pair("b/", half, 9));
  await eventually(() => expect(requests[2]?.url).toBe("/v3/kv/range"));
});

test("an event that the keys have seen already is not applied again", async () => {
  const { streams, published } = await gateway();
  const events = [{ kv: pair("port", "0", 5) }, { kv: pair("name", "b", 6) }];
  streams[0]?.write(line({ header: header(9), events }));
  await eventually(() => expect(published).toEqual([{ app: { port: 1, name: "b" } }]));
});

test("a watch that is lost pauses before it tries the next member", async () => {
  const server = await standIn(({ url }, response) =>
    url === "/v3/watch"
      ? response.end(line({ header: header(5) }))
      : { header: header(5), kvs: [pair("port", "1")] },
  );
  const env = envOf(`etcd://${server.host},${server.host}/shop/?initial-interval=1h&max-interval=1h`);
  const { live, save, errors } = await watched({ app }, {}, { env });
  await eventually(() => expect(server.requests).toHaveLength(2));
  save("application.yml", "app.name: shop\n");
  await eventually(() => expect(live.current.app.name).toBe("shop"));
  expect([server.requests.length, errors]).toEqual([2, []]);
});
