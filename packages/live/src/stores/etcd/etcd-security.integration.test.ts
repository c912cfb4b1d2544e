import { expect, test } from "vitest";
import { base64, etcdCluster, etcdWithTls, type Member } from "../../../testing/etcd-cluster.ts";
import { importOf, loadApp } from "../../../testing/etcd-import.ts";
import { relay } from "../../../testing/relay.ts";
import { app, eventually, printed, rejectionOf, watched } from "../../../testing/watched.ts";

const PORT = "/shop/app/port";
const FAST_HASH = "--bcrypt-cost=4";
const READER = { PROPBIND_CONFIG_ETCD_USERNAME: "shop", PROPBIND_CONFIG_ETCD_PASSWORD: "hunter2" };

async function signIn(etcd: Member): Promise<void> {
  etcd.token = undefined;
  etcd.token = (await etcd.call("auth/authenticate", { name: "root", password: "root" })).token;
}

/** Adds the user `shop`, who may read `/shop/` and no more. */
async function enableUsers(etcd: Member): Promise<void> {
  await etcd.put({ [PORT]: "1" });
  for (const [name, password] of Object.entries({ root: "root", shop: "hunter2" })) {
    await etcd.call("auth/user/add", { name, password });
    await etcd.call("auth/role/add", { name });
    await etcd.call("auth/user/grant", { user: name, role: name });
  }
  const perm = { permType: "READ", key: base64("/shop/"), range_end: base64("/shop0") };
  await etcd.call("auth/role/grant", { name: "shop", perm });
  await etcd.call("auth/enable");
  await signIn(etcd);
}

test("a user signs in from the settings or the URL, and no refusal shows a password", async () => {
  const [etcd] = await etcdCluster(1, [FAST_HASH]);
  await enableUsers(etcd);
  const at = (userInfo: string, prefix = "shop") => ({
    PROPBIND_CONFIG_IMPORT: `optional:etcd://${userInfo}${etcd.host}/${prefix}/`,
  });
  expect(await loadApp({ ...at(""), ...READER })).toEqual({ port: 1 });
  expect(await loadApp(at("shop:hunter%32@"))).toEqual({ port: 1 });
  for (const [env, reason] of [
    [at(""), "user name is empty"],
    [at("shop:hunter3@"), "invalid user ID or password"],
    [at("shop:hunter2@", "other"), "permission denied"],
  ] as const) {
    const error = await rejectionOf(loadApp(env));
    expect(error.problems[0]?.message).toBe(`is refused by etcd: ${reason}`);
    expect(printed(error)).not.toContain("hunter");
  }
});

test("a watch signs in again when its token is void, and takes a new password from its file", async () => {
  const [etcd] = await etcdCluster(1, [FAST_HASH]);
  await enableUsers(etcd);
  const link = await relay(etcd.host);
  const env = {
    ...importOf(link),
    PROPBIND_CONFIG_ETCD_USERNAME: "shop",
    PROPBIND_CONFIG_ETCD_PASSWORD_FILE: "password",
  };
  const { live, save, errors } = await watched({ app }, { password: "hunter2\n" }, { env });
  /** Setting a password, even the same one, voids the user's tokens. */
  async function whileAway(password: string, port: number): Promise<void> {
    link.cut();
    await etcd.call("auth/user/changepw", { name: "shop", password });
    await signIn(etcd);
    await etcd.put({ [PORT]: String(port) });
    link.mend();
  }
  await whileAway("hunter2", 2);
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(link.state.sent).toContain("/v3/auth/authenticate");
  expect(String(errors)).not.toContain("refused");

  await whileAway("hunter3", 3);
  await eventually(() => expect(String(errors)).toContain("invalid user ID or password"));
  save("password", "hunter3\n");
  await eventually(() => expect(live.current.app.port).toBe(3));
});

test("TLS checks both sides, and carries a watch with a user", async () => {
  const { etcd, path, text } = await etcdWithTls([FAST_HASH]);
  await enableUsers(etcd);
  const bare = { ...importOf(etcd), ...READER, PROPBIND_CONFIG_IMPORT: `etcds://${etcd.host}/shop/` };
  const trusting = { ...bare, PROPBIND_CONFIG_ETCD_TLS_CA: path("ca.pem") };
  const as = (name: string) => ({
    ...trusting,
    PROPBIND_CONFIG_ETCD_TLS_CERT: path(`${name}.pem`),
    PROPBIND_CONFIG_ETCD_TLS_KEY: text(`${name}.key`),
  });

  const { live } = await watched({ app }, {}, { env: as("client") });
  await etcd.put({ [PORT]: "2" });
  await eventually(() => expect(live.current.app.port).toBe(2));

  for (const [env, reason] of [
    [bare, /cannot be read: \w*(CERT|SIGNATURE)/],
    // Under TLS 1.3, the server's alert races its closing of the connection.
    [trusting, /ERR_SSL|ECONNRESET|EPIPE|connection was lost/],
    [as("named"), /certificates without a CN/],
    [{ ...as("client"), PROPBIND_CONFIG_ETCD_TLS_KEY: text("named.key") }, /no matching/],
  ] as const) {
    const error = await rejectionOf(loadApp(env));
    expect(error.message).toMatch(reason);
    expect(printed(error)).not.toMatch(/hunter|PRIVATE KEY/);
  }
});
