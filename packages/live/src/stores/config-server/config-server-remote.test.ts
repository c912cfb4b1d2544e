import { defineConfig } from "@propbind/config";
import * as v from "valibot";
import { expect, test } from "vitest";
import { standIn } from "../../../testing/stand-in.ts";
import { app, eventually, isolated, printed, rejectionOf, watched } from "../../../testing/watched.ts";
import { loadConfigAsync } from "../../load-config-async.ts";
import { REPLY_BYTES } from "../http-request.ts";

const all = defineConfig("app", v.record(v.string(), v.string()));
const reply = (sources: Record<string, object>) => ({
  name: "shop",
  profiles: ["default"],
  label: null,
  propertySources: Object.entries(sources).map(([name, source]) => ({ name, source })),
});
const withPort = (port: unknown) => reply({ "repo/shop.yml": { "app.port": port } });
const importing = (location: string, more = "") => ({
  "application.yml": `spring.config.import: "${location}"\nspring.cloud.config.retry.initial-interval: 5ms\n${more}`,
});
const load = (location: string, more?: string, env?: Record<string, string>) =>
  loadConfigAsync({ app }, isolated(importing(location, more), env));

test("it asks once, for the application, its profiles and its label", async () => {
  const server = await standIn(() => withPort(1));
  const more = "spring.application.name: my shop\nspring.cloud.config.label: release/2";
  const config = await load(`configserver:${server.url}/base/`, more, { SPRING_PROFILES_ACTIVE: "prod,eu" });
  expect(config.app.port).toBe(1);
  expect(server.requests).toMatchObject([
    { url: "/base/my%20shop/prod,eu/release(_)2", headers: { accept: "application/json" } },
  ]);
});

test("with nothing stated it asks for /application/default, without credentials", async () => {
  const server = await standIn(() => withPort(1));
  await load(`configserver:${server.url}`);
  expect(server.requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
    ["/application/default", undefined],
  ]);
});

test("the import's query outranks the settings, and labels are tried until one exists", async () => {
  const server = await standIn(({ url }) => (url.endsWith("/main") ? withPort(1) : 404));
  await load(
    `configserver:${server.url}?name=a&profile=b&fail-fast=true`,
    "spring.cloud.config: { name: z, label: 'topic,main' }",
  );
  expect(server.requests.map(({ url }) => url)).toEqual(["/a/b/topic", "/a/b/main"]);
});

test("the server's order holds, and its profile's documents outrank the local profile's file", async () => {
  const server = await standIn(() =>
    reply({
      overrides: { "app.a": "overrides" },
      "repo/shop-prod.yml": { "app.a": "prod", "app.b": "prod" },
      "repo/shop.yml": { "app.b": "plain", "app.c": "plain", "app.d": "plain" },
    }),
  );
  const files = {
    ...importing(`configserver:${server.url}`, "app.d: local"),
    "application-prod.yml": "app: { b: local, c: local }",
  };
  const config = await loadConfigAsync({ all }, isolated(files, { NODE_ENV: "prod" }));
  expect(config.all).toEqual({ a: "overrides", b: "prod", c: "local", d: "plain" });
});

test("numbers keep their digits, and a condition that the server has judged is not judged again", async () => {
  const source = String.raw`{"app.id":9007199254740993,"app.v":1.10,"app.s":"say \"1\" 2\\","app.on":true,"spring.config.activate.on-profile":"other"}`;
  const server = await standIn((_, response) =>
    response.end(`{"propertySources":[{"name":"a","source":${source}}]}`),
  );
  const config = await loadConfigAsync({ all }, isolated(importing(`configserver:${server.url}`)));
  expect(config.all).toEqual({ id: "9007199254740993", v: "1.10", s: 'say "1" 2\\', on: "true" });
});

test("a bad value's origin is the server's document, without the repository's credentials", async () => {
  const server = await standIn(() =>
    reply({ "https://git:hunter2@example.org/shop.yml": { "app.port": "many" } }),
  );
  const { problems } = await rejectionOf(load(`configserver:${server.url}`));
  expect(problems[0]?.origin).toEqual({ resource: "configserver:https://******@example.org/shop.yml" });
});

test.each([
  ["the URL", "me:p%2Fw,d@", {}, "me:p/w,d"],
  [
    "the settings, over the URL",
    "me:old@",
    { SPRING_CLOUD_CONFIG_USERNAME: "you", SPRING_CLOUD_CONFIG_PASSWORD: "new" },
    "you:new",
  ],
  ["a password alone", "", { PROPBIND_CONFIG_CONFIGSERVER_PASSWORD: "new" }, "user:new"],
])("basic auth comes from %s", async (_, userInfo, env, pair) => {
  const server = await standIn(() => withPort(1));
  await load(`configserver:http://${userInfo}${server.host}`, "", env);
  expect(server.requests[0]?.headers.authorization).toBe(`Basic ${btoa(pair)}`);
});

test("a refused password is neither retried, excused by optional:, nor shown though the server echoes it", async () => {
  const server = await standIn((_, response) => response.writeHead(401).end("hunter2"));
  const error = await rejectionOf(load(`optional:configserver:http://me:hunter2@${server.host}`));
  expect(error.problems).toMatchObject([{ code: "unreadable", message: "cannot be read: HTTP 401" }]);
  expect(printed(error)).not.toContain("hunter2");
  expect(server.requests).toHaveLength(1);
});

test.each(["/", "?"])("a password with a bare %s is refused and not shown", async (character) => {
  const server = await standIn(() => withPort(1));
  const options = isolated(importing(`configserver:${server.url}${character}hunter2@${server.host}`));
  const error = await rejectionOf(loadConfigAsync({ app }, options));
  expect(printed([error, options.warnings])).not.toContain("hunter2");
  expect(server.requests).toEqual([]);
});

test("a server that is not ready is retried, up to max-attempts", async () => {
  const server = await standIn(() => (server.requests.length < 6 ? 503 : withPort(1)));
  const error = await rejectionOf(load(`configserver:${server.url}?max-attempts=2`));
  expect([error.problems[0]?.code, server.requests.length]).toEqual(["unavailable", 2]);
  expect((await load(`configserver:${server.url}?max-attempts=4`)).app.port).toBe(1);
});

test("the servers in uri are tried in order", async () => {
  const [down, up] = [await standIn(() => 500), await standIn(() => withPort(1))];
  expect((await load("configserver:", `spring.cloud.config.uri: ${down.url},${up.url}`)).app.port).toBe(1);
  expect(down.requests).toHaveLength(1);
});

test("there is no default host", async () => {
  expect((await rejectionOf(load("configserver:"))).problems[0]?.message).toBe("names no server");
  const options = isolated(importing("optional:configserver:"));
  await loadConfigAsync({ app }, options);
  expect(options.warnings).toMatchObject([{ message: "is skipped: it names no server" }]);
});

test("with enabled=false nothing is asked", async () => {
  const server = await standIn(() => withPort(1));
  const config = await load(`configserver:${server.url}`, "", { SPRING_CLOUD_CONFIG_ENABLED: "false" });
  expect([config.app.port, server.requests]).toEqual([80, []]);
});

test("a redirect is an error, and its target hears nothing", async () => {
  const other = await standIn(() => withPort(1));
  const server = await standIn((_, response) => response.writeHead(302, { location: other.url }).end());
  expect((await rejectionOf(load(`configserver:${server.url}`))).message).toContain(
    "redirects are not followed",
  );
  expect(other.requests).toEqual([]);
});

test("a reply can neither import another server nor move its own", async () => {
  const other = await standIn(() => withPort(2));
  const server = await standIn(() =>
    reply({
      a: { "spring.config.import": `configserver:${other.url}`, "spring.cloud.config.uri": other.url },
    }),
  );
  const files = importing(
    "configserver:",
    `spring.cloud.config: { uri: "${server.url}", poll-interval: 5ms }`,
  );
  await watched({ app }, files);
  await eventually(() => expect(server.requests.length).toBeGreaterThan(2));
  expect(other.requests).toEqual([]);
});

test.each(
  [
    ["is too large", "x".repeat(REPLY_BYTES + 1), "limit"],
    ["is no JSON", "<html>hunter2</html>", "unreadable"],
    ["has no property sources", '{"hunter2":1}', "unreadable"],
    ["has a source without a name", '{"propertySources":[{"source":{"a":"hunter2"}}]}', "unreadable"],
    ["has a source that is text", '{"propertySources":[{"name":"a","source":"hunter2"}]}', "unreadable"],
    ["has a source that is null", '{"propertySources":[{"name":"hunter2","source":null}]}', "unreadable"],
    [
      "has a source that is no object",
      '{"propertySources":[{"name":"a","source":["hunter2"]}]}',
      "unreadable",
    ],
  ].map(([what, body, code]) => ({ what, body, code })),
)("a reply that $what is refused without being quoted", async ({ body, code }) => {
  const server = await standIn((_, response) => response.end(body));
  const error = await rejectionOf(load(`configserver:${server.url}`));
  expect(error.problems[0]?.code).toBe(code);
  expect(printed(error)).not.toContain("hunter2");
});

test("a reply that never ends times out, and one that is cut off is not used", async () => {
  const stalling = await standIn((_, response) => void response.write("{"));
  const error = await rejectionOf(load(`configserver:${stalling.url}?timeout=50ms&max-attempts=1`));
  expect(error.problems[0]?.message).toBe("is unavailable: no reply within 50ms");
  await eventually(async () => expect(await stalling.connections()).toBe(0));
  const cutting = await standIn(
    (_, response) => void response.write(JSON.stringify(withPort(1)), () => response.destroy()),
  );
  expect((await rejectionOf(load(`configserver:${cutting.url}`))).problems[0]?.code).toBe("unavailable");
});

test.each(["before its socket is there", "while it waits for the reply", "between two tries"])(
  "an abort %s rejects with its reason, and leaves no connection",
  async (moment) => {
    const server = await standIn(() => (moment.startsWith("between") ? 503 : undefined));
    const controller = new AbortController();
    const options = isolated(
      importing(`configserver:${server.url}?timeout=1h&initial-interval=1h&max-interval=1h`),
    );
    const loading = loadConfigAsync({ app }, { ...options, signal: controller.signal });
    if (!moment.startsWith("before")) await eventually(() => expect(server.requests).toHaveLength(1));
    controller.abort(new Error("enough"));
    await expect(loading).rejects.toThrow("enough");
    await eventually(async () => expect(await server.connections()).toBe(0));
  },
);

test("a bad setting is reported under its full name and origin", async () => {
  const { problems } = await rejectionOf(load("configserver:", "propbind.config.configserver.timeout: 0s"));
  expect(problems).toMatchObject([
    { name: "propbind.config.configserver.timeout", message: "must be at least 1ms", origin: { line: 3 } },
  ]);
});

test.each([503, 404])(
  "polling keeps the values through HTTP %i, reports that once, and recovers",
  async (status) => {
    let answer: number | object = withPort(1);
    const server = await standIn(() => answer);
    const files = importing(`optional:configserver:${server.url}?poll-interval=5ms&max-interval=10ms`);
    const { live, errors, published } = await watched({ app }, files);
    answer = status;
    const asked = server.requests.length;
    await eventually(() => expect(server.requests.length).toBeGreaterThan(asked + 5));
    expect([live.current.app.port, errors.length]).toEqual([1, 1]);
    answer = withPort(2);
    await eventually(() => expect(published).toEqual([{ app: { port: 2 } }]));
  },
);

test.for(["", "?poll-interval=1h"])(
  "a file's change asks again only if it changes the request: %j",
  async (query) => {
    const server = await standIn(({ url }) => withPort(url.endsWith("/next") ? 2 : 1));
    const { live, save } = await watched({ app }, importing(`configserver:${server.url}${query}`));
    save("config/application.yml", "app.name: shop\n");
    await eventually(() => expect(live.current.app.name).toBe("shop"));
    save("config/application.yml", "spring.cloud.config.label: next\n");
    await eventually(() => expect(live.current.app.port).toBe(2));
    expect(server.requests).toHaveLength(2);
  },
);

test.each([
  ["overrides", "server"],
  ["vault:shop,prod", "server"],
  ["aws:secrets:/secret/shop-prod/", "server"],
  ["Config resource 'file [shop-prod.yml]' via location 'repo/'", "server"],
  ["repo/shop-production.yml", "local"],
  ["vault:shop", "local"],
])("against a local profile's file, the source %s leaves the %s value", async (name, winner) => {
  const server = await standIn(() => reply({ [name]: { "app.a": "server" } }));
  const files = { ...importing(`configserver:${server.url}`), "application-prod.yml": "app.a: local" };
  expect((await loadConfigAsync({ all }, isolated(files, { NODE_ENV: "prod" }))).all).toEqual({ a: winner });
});

test("overrides also apply when no profile is active", async () => {
  const server = await standIn(() => reply({ overrides: { "app.port": 1 }, "shop.yml": { "app.port": 2 } }));
  expect((await load(`configserver:${server.url}`)).app.port).toBe(1);
});

test("token and headers are sent", async () => {
  const server = await standIn(() => withPort(1));
  const more = "spring.cloud.config.headers: { X-Tenant: eu, Authorization: Bearer b }";
  await load(`configserver:${server.url}`, more, { SPRING_CLOUD_CONFIG_TOKEN: "t" });
  expect(server.requests[0]?.headers).toMatchObject({
    "x-config-token": "t",
    "x-tenant": "eu",
    authorization: "Bearer b",
  });
});

test.each([
  ['{ token: "hunter2\\nx" }', "HTTP does not allow"],
  ['{ headers: { "[x y]": hunter2 } }', "HTTP does not allow"],
  ["{ password: a, headers.authorization: hunter2 }", "both a password and"],
])("the settings %s are refused and not shown", async (settings, cause) => {
  const server = await standIn(() => withPort(1));
  const error = await rejectionOf(load(`configserver:${server.url}`, `spring.cloud.config: ${settings}`));
  expect([error.message.includes(cause), printed(error).includes("hunter2"), server.requests]).toEqual([
    true,
    false,
    [],
  ]);
});

test("the servers in one item of the import list are tried in order", async () => {
  const [down, up] = [await standIn(() => 500), await standIn(() => withPort(1))];
  const files = {
    "application.yml": `spring.config.import: ["configserver:${down.url}/a,http://me:pw@${up.host}/b"]`,
  };
  expect((await loadConfigAsync({ app }, isolated(files))).app.port).toBe(1);
  const asked = [...down.requests, ...up.requests].map(({ url, headers }) => [url, headers.authorization]);
  expect(asked).toEqual([
    ["/a/application/default", undefined],
    ["/b/application/default", `Basic ${btoa("me:pw")}`],
  ]);
});

test("a value that the server could not decrypt gets a warning", async () => {
  const server = await standIn(() =>
    reply({ a: { "invalid.app.name": "<n/a>", "invalid.email": "Try again" } }),
  );
  const options = isolated(importing(`configserver:${server.url}`));
  await loadConfigAsync({ app }, options);
  expect(options.warnings).toMatchObject([
    { name: "app.name", message: expect.stringContaining("decrypt"), origin: { resource: "configserver:a" } },
  ]);
});

test("blankIsUnset holds for the server's own settings", async () => {
  const server = await standIn(() => withPort(1));
  const files = importing(`configserver:${server.url}`, "spring.cloud.config.name: shop");
  const options = isolated(files, { SPRING_CLOUD_CONFIG_NAME: "", SPRING_CLOUD_CONFIG_PASSWORD: "" });
  await loadConfigAsync({ app }, { ...options, blankIsUnset: true });
  expect([server.requests[0]?.url, options.warnings]).toEqual(["/shop/default", []]);
});

test.each([404, 503])(
  "with optional:, HTTP %i gets a warning, and stops the start with fail-fast",
  async (status) => {
    const server = await standIn(() => status);
    const location = `optional:configserver:${server.url}`;
    const warnings = [];
    const options = {
      ...isolated(importing(location, "app.port: 1")),
      onWarning: (one) => warnings.push(one),
    };
    expect((await loadConfigAsync({ app }, options)).app.port).toBe(1);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("is skipped") }]);
    await expect(load(location, "app.port: 1\nspring.cloud.config.fail-fast: true")).rejects.toThrow(
      server.url,
    );
  },
);

test("the profile setting default leaves the active profiles", async () => {
  const server = await standIn(() => withPort(1));
  await load(`configserver:${server.url}`, "spring.cloud.config.profile: default", { NODE_ENV: "prod" });
  expect(server.requests.map(({ url }) => url)).toEqual(["/application/prod"]);
});

test("a misspelt setting gets a warning under its full name", async () => {
  const server = await standIn(() => withPort(1));
  const options = isolated(
    importing(`configserver:${server.url}`, "propbind.config.configserver.lable: main"),
  );
  await loadConfigAsync({ app }, options);
  expect(options.warnings).toMatchObject([
    { name: "propbind.config.configserver.lable", hint: "Did you mean label?" },
  ]);
});

test("TLS settings are refused for an address without TLS, before anything is sent", async () => {
  const server = await standIn(() => withPort(1));
  const more = "propbind.config.configserver.tls.ca: '-----BEGIN CERTIFICATE-----'";
  expect((await rejectionOf(load(`configserver:${server.url}`, more))).message).toMatch(/without TLS/);
  expect(server.requests).toEqual([]);
});

test.for([
  [408, 2, undefined],
  [429, 2, undefined],
  [400, 1, undefined],
  [401, 1, expect.stringContaining("password")],
  [403, 1, expect.stringContaining("password")],
])("HTTP %i is asked for %i times, and has a hint if it refuses the user", async ([status, tries, hint]) => {
  const server = await standIn(() => status);
  const { problems } = await rejectionOf(load(`configserver:${server.url}?max-attempts=2`));
  expect([server.requests.length, problems[0]?.hint]).toEqual([tries, hint]);
});

test.for([
  ["repo/shop-default.yml", "server"],
  ["repo/team-default/shop.yml", "local"],
])("with no profile, %s leaves the %s value against a local default profile", async ([name, winner]) => {
  const server = await standIn(() => reply({ [name]: { "app.a": "server" } }));
  const files = { ...importing(`configserver:${server.url}`), "application-default.yml": "app.a: local" };
  expect((await loadConfigAsync({ all }, isolated(files))).all).toEqual({ a: winner });
});

test("without polling, an optional server that is down at the start is tried until it answers", async () => {
  const server = await standIn(() => (server.requests.length < 5 ? 503 : withPort(1)));
  const files = importing(`optional:configserver:${server.url}?max-attempts=1`);
  const { live, errors, warnings } = await watched({ app }, files);
  await eventually(() => expect(live.current.app.port).toBe(1));
  expect([warnings.length, errors]).toEqual([1, []]);
});

test("polling reports each outage and each cause once, and no single failed request", async () => {
  const steady = Array(5).fill(withPort(1));
  const answers = [...steady, 503, ...steady, 503, 502, 401, 401, ...steady, 401];
  const server = await standIn(() => answers.shift() ?? withPort(2));
  const files = importing(`configserver:${server.url}?poll-interval=5ms&max-interval=10ms`);
  const { live, errors } = await watched({ app }, files);
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(errors.map(({ problems }) => problems[0].message)).toEqual([
    "is unavailable: HTTP 502",
    "cannot be read: HTTP 401",
    "cannot be read: HTTP 401",
  ]);
});
