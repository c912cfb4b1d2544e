import { defineConfig } from "@propbind/config";
import * as v from "valibot";
import { expect, test } from "vitest";
import { etcdCluster } from "../../../testing/etcd-cluster.ts";
import { importOf, loadApp } from "../../../testing/etcd-import.ts";
import { standIn } from "../../../testing/stand-in.ts";
import { app, isolated, printed, rejectionOf } from "../../../testing/watched.ts";
import { loadConfigAsync } from "../../load-config-async.ts";

const any = defineConfig("app", v.objectWithRest({ list: v.optional(v.array(v.string())) }, v.string()));

test("keys become names, keys with an extension are parsed, and profiles apply", async () => {
  const [etcd] = await etcdCluster();
  await etcd.put({
    "/shop/app/": "",
    "/shop/app/a": "key\n",
    "/shop/app/empty": "",
    "/shop/app/env": "größe",
    "/shop/app/list/0": "x",
    "/shop/app/list/1": "y",
    "/shop/application.yml": "app: { a: file, b: file, c: file, d: file }",
    "/shop/more/my-db.properties": "app.b=later",
    "/shop/application-prod.json": '{"app":{"c":"prod"}}',
    "/shop/application-dev.yml": "app.d: dev",
    "/shop0": "app.outside: 1",
    "/shopping/app/outside": "1",
  });
  const config = await loadConfigAsync({ any }, isolated({}, { ...importOf(etcd), NODE_ENV: "prod" }));
  expect(config.any).toEqual({
    a: "key",
    b: "later",
    c: "prod",
    d: "file",
    empty: "",
    env: "größe",
    list: ["x", "y"],
  });

  await etcd.put({ "/one/settings": "app.port: 7", "/one/application-x.yml": "app.port: 8" });
  expect(await loadApp({ PROPBIND_CONFIG_IMPORT: `etcd://${etcd.host}/one/settings[.yml]` })).toEqual({
    port: 7,
  });
  expect(await loadApp({ PROPBIND_CONFIG_IMPORT: `etcd://${etcd.host}/one/application-x.yml` })).toEqual({
    port: 8,
  });
});

test("problems name the key, with a line inside a file, and mask secrets", async () => {
  const [etcd] = await etcdCluster();
  await etcd.put({ "/shop/app/password": "hunter2", "/shop/a.yml": "app:\n  port: many" });
  const strict = defineConfig("app", v.object({ port: v.number(), password: v.number() }));
  const error = await rejectionOf(loadConfigAsync({ strict }, isolated({}, importOf(etcd))));
  expect(error.problems.map(({ origin }) => origin)).toEqual([
    { resource: `etcd://${etcd.host}/shop/a.yml`, line: 2, column: 9 },
    { resource: `etcd://${etcd.host}/shop/app/password` },
  ]);
  expect(printed(error)).not.toContain("hunter2");
});

test("a read of several pages is one revision, though the keys change between its pages", async () => {
  const [etcd] = await etcdCluster(1, ["--max-txn-ops=3000"]);
  const all = (value: string) =>
    Object.fromEntries(Array.from({ length: 2500 }, (_, i) => [`/shop/app/k${i}`, value]));
  await etcd.put(all("first"));
  const meddler = await standIn(({ url, body }, response) => {
    void etcd.call(url.slice("/v3/".length), JSON.parse(body)).then(async (page) => {
      await etcd.put(all("later"));
      response.end(JSON.stringify(page));
    });
    return undefined;
  });
  const config = await loadConfigAsync({ any }, isolated({}, importOf(meddler)));
  expect(meddler.requests).toHaveLength(3);
  expect(Object.values(config.any)).toEqual(Array(2500).fill("first"));
});

test("a prefix that holds more than a file may is refused", async () => {
  const [etcd] = await etcdCluster();
  for (let i = 0; i < 9; i++) await etcd.put({ [`/shop/big/${i}`]: "x".repeat(1024 * 1024) });
  expect((await rejectionOf(loadApp(importOf(etcd)))).problems[0]?.code).toBe("limit");
});

test("an empty prefix, a hung server and a dead one are errors, unless the import is optional", async () => {
  const [etcd] = await etcdCluster();
  async function outcome(query: string): Promise<unknown[]> {
    const location = `etcd://${etcd.host}/shop/?max-attempts=1${query}`;
    const { problems } = await rejectionOf(loadApp({ PROPBIND_CONFIG_IMPORT: location }));
    const options = isolated({}, { PROPBIND_CONFIG_IMPORT: `optional:${location}` });
    expect((await loadConfigAsync({ app }, options)).app).toEqual({ port: 80 });
    return [problems[0]?.message, options.warnings.length];
  }
  expect(await outcome("")).toEqual(["does not exist", 0]);
  await etcd.freeze();
  expect(await outcome("&timeout=100ms")).toEqual(["is unavailable: no reply within 100ms", 1]);
  await etcd.kill();
  expect(await outcome("")).toEqual(["is unavailable: ECONNREFUSED", 1]);
});
