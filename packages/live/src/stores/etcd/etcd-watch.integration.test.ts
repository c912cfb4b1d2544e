import { expect, test, vi } from "vitest";
import { etcdCluster, type Member } from "../../../testing/etcd-cluster.ts";
import { importOf, loadApp } from "../../../testing/etcd-import.ts";
import { relay } from "../../../testing/relay.ts";
import { app, eventually, watched } from "../../../testing/watched.ts";

vi.setConfig({ testTimeout: 180_000 });

const PORT = "/shop/app/port";
const NAME = "/shop/app/name";

async function watching(etcd: Member, env = importOf(etcd)) {
  await etcd.put({ [PORT]: "1", [NAME]: "a" });
  return watched({ app }, {}, { env });
}

/** A watch through a relay, which is known to be up: it has had one change. */
async function watchingThroughRelay() {
  const [etcd] = await etcdCluster();
  const link = await relay(etcd.host);
  const watch = await watching(etcd, importOf(link));
  const revision = await etcd.put({ [PORT]: "2" });
  await eventually(() => expect(watch.live.current.app.port).toBe(2));
  return { ...watch, etcd, link, revision };
}

test("a transaction is one change, and the same values again are none", async () => {
  const [etcd] = await etcdCluster();
  const { live, events } = await watching(etcd);
  await etcd.put({ [PORT]: "1", "/shop/other": "x" });
  await eventually(() => expect(live.environment.get("other")).toBe("x"));
  await etcd.put({ [PORT]: "2", [NAME]: null });
  await eventually(() => expect(live.current.app).toEqual({ port: 2 }));
  expect(events).toEqual([
    [
      { name: "app.port", before: "1", after: "2", origin: { resource: `etcd://${etcd.host}${PORT}` } },
      { name: "app.name", before: "a" },
    ],
  ]);
});

test("each kind of bad change is reported and held back, and the next good one is published", async () => {
  const [etcd] = await etcdCluster();
  const { live, errors, published } = await watching(etcd);
  const bad = [
    [{ [PORT]: "many", [NAME]: "b" }, 'app.port = "many"'],
    [{ [PORT]: Uint8Array.of(0xc3, 0x28) }, "not valid UTF-8"],
    [{ [PORT]: "2", "/shop/a.yml": "app: [" }, "/shop/a.yml:1"],
    [{ [PORT]: null, [NAME]: null, "/shop/a.yml": null }, "does not exist"],
  ] as const;
  for (const [values, message] of bad) {
    await etcd.put(values);
    await eventually(() => expect(errors.at(-1)?.message).toContain(message));
    expect(live.current.app).toEqual({ port: 1, name: "a" });
  }
  await etcd.put({ [PORT]: "3" });
  await eventually(() => expect(published).toEqual([{ app: { port: 3 } }]));
});

test("after a disconnect the watch resumes from its revision, without reading the keys again", async () => {
  const { live, etcd, link, revision, errors } = await watchingThroughRelay();
  link.cut();
  await etcd.put({ [PORT]: "3" });
  await etcd.put({ [NAME]: null });
  await eventually(() => expect(link.state.refused).toBeGreaterThan(3));
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("is unavailable")]);
  link.mend();
  await eventually(() => expect(live.current.app).toEqual({ port: 3 }));
  expect(link.state.sent).toContain(`"start_revision":"${revision}"`);
  expect(link.state.sent).not.toContain('"limit"');
});

test.each([
  ["after several changes", 3],
  ["right at a deletion", 0],
])("after a compaction %s, the keys are read again and the watch goes on", async (_, writes) => {
  const { live, etcd, link } = await watchingThroughRelay();
  link.cut();
  let revision = await etcd.put({ [NAME]: null });
  for (let i = 0; i < writes; i++) revision = await etcd.put({ "/elsewhere": String(i) });
  await etcd.call("kv/compaction", { revision, physical: true });
  link.mend();
  await eventually(() => expect(live.current.app).toEqual({ port: 2 }));
  await etcd.put({ [PORT]: "3" });
  await eventually(() => expect(live.current.app.port).toBe(3));
});

test("the snapshot outlasts a restart of etcd, and changes after it arrive", async () => {
  const [etcd] = await etcdCluster();
  const { live, errors } = await watching(etcd);
  await etcd.kill();
  await eventually(() => expect(errors).toHaveLength(1));
  expect(live.current.app.port).toBe(1);
  await etcd.start();
  await etcd.put({ [PORT]: "2" });
  await eventually(() => expect(live.current.app.port).toBe(2));
});

test("a cluster that is rebuilt with lower revisions is read afresh", async () => {
  const { live, etcd, link } = await watchingThroughRelay();
  link.cut();
  await etcd.kill();
  etcd.wipe();
  await etcd.start();
  await etcd.put({ [PORT]: "9" });
  link.mend();
  await eventually(() => expect(live.current.app).toEqual({ port: 9 }));
});

test("50 watchers of three members all converge, in order, when the leader is killed", async () => {
  const members = await etcdCluster(3);
  await members[0].put({ [PORT]: "0", [NAME]: "0" });
  const options = { env: importOf(...members), pollInterval: 1000 };
  const fleet = await Promise.all(Array.from({ length: 50 }, () => watched({ app }, {}, options)));
  async function write(member: Member, from: number, to: number): Promise<void> {
    for (let i = from; i <= to; i++) await member.put({ [PORT]: String(i), [NAME]: String(i) });
    await eventually(() =>
      expect(fleet.map(({ live }) => live.current.app.port)).toEqual(Array(50).fill(to)),
    );
  }
  await write(members[0], 1, 10);

  const leader = await eventually(async () => {
    for (const member of members) if (await member.isLeader()) return member;
    throw new Error("no leader");
  });
  await leader.kill();
  await write(members.find((member) => member !== leader) as Member, 11, 20);
  expect(await loadApp(importOf(...members))).toEqual({ port: 20, name: "20" });
  await leader.start();
  await write(leader, 21, 30);

  for (const { published } of fleet) {
    const ports = published.map((config) => config.app.port);
    expect(ports).toEqual(ports.toSorted((a, b) => a - b));
    expect(published.map((config) => Number(config.app.name))).toEqual(ports);
  }
});

test("a watch leaves a member that hangs with its sockets open", async () => {
  const members = await etcdCluster(3);
  const links = await Promise.all(members.map(({ host }) => relay(host)));
  const env = {
    ...importOf(...links),
    PROPBIND_CONFIG_ETCD_HEARTBEAT: "100ms",
    PROPBIND_CONFIG_ETCD_TIMEOUT: "3s",
  };
  const { live } = await watching(members[0], env);
  const used = await eventually(() => {
    const index = links.findIndex(({ state }) => state.sent.includes("count_only"));
    expect(index).not.toBe(-1);
    return index;
  });
  await members[used]?.freeze();
  await members[(used + 1) % 3]?.put({ [PORT]: "2" });
  await eventually(() => expect(live.current.app.port).toBe(2));
});

test("a member that has lost its quorum ends the watch, which is reported", async () => {
  const [alone, ...others] = await etcdCluster(3);
  const { errors } = await watching(alone);
  await Promise.all(others.map((member) => member.kill()));
  await eventually(() => expect(String(errors)).toContain('etcd says "no leader"'));
});
