import { getEventListeners } from "node:events";
import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "@propbind/config";
import { ConfigError } from "@propbind/problems";
import { secret } from "@propbind/validation";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { folder } from "../../../tooling/testing/folder.ts";
import { memoryStore } from "../testing/memory-store.ts";
import { app, eventually, isolated, rejectionOf, watched } from "../testing/watched.ts";
import { watchConfig } from "./watch-config.ts";

const db = defineConfig("db", v.object({ pin: secret() }));
const PORT_1 = { "application.yml": "app.port: 1\n" };
const IMPORTING = { "application.yml": "propbind.config.import: memory:shop\n" };
const withPort = (port: unknown) => [{ name: "shop", values: { app: { port } } }];

test("a saved file gives a frozen snapshot, and members that did not change keep their identity", async () => {
  const { live, save, events } = await watched({ app, db }, { ...PORT_1, ".env": "DB_PIN=1234\n" });
  const before = live.current;
  save("application.yml", "app.port: 2\n");
  await eventually(() => expect(live.current.app.port).toBe(2));
  const origin = { resource: "application.yml", line: 1, column: 11 };
  expect(events).toEqual([[{ name: "app.port", before: "1", after: "2", origin }]]);
  expect([live.current, live.current.app].every(Object.isFrozen)).toBe(true);
  expect(live.current.db).toBe(before.db);
  expect(before.app.port).toBe(1);
  expect(live.environment.get("app.port")).toBe("2");
});

test.each([
  ["does not parse", "app: [\n", "syntax"],
  ["does not convert", "app.port: many\n", "conversion"],
  ["imports what is absent", "propbind.config.import: absent.yml\n", "not-found"],
])(
  "a file that %s goes to onError, and the last good snapshot stays until it is mended",
  async (_, text, code) => {
    const { live, save, errors, published } = await watched({ app }, PORT_1);
    save("application.yml", text);
    await eventually(() => expect(errors).toHaveLength(1));
    expect((errors[0] as ConfigError).problems[0]?.code).toBe(code);
    expect(live.current.app.port).toBe(1);
    save("application.yml", "app.port: 3\n");
    await eventually(() => expect(published).toEqual([{ app: { port: 3 } }]));
  },
);

test.each(["config/application.yml", "config/eu/application.yml", "application-default.yml"])(
  "%s is picked up when it appears, and dropped when it goes",
  async (path) => {
    const { live, cwd, save } = await watched({ app }, PORT_1);
    save(path, "app.port: 2\n");
    await eventually(() => expect(live.current.app.port).toBe(2));
    rmSync(join(cwd, path));
    await eventually(() => expect(live.current.app.port).toBe(1));
  },
);

test("an import that is added later is followed too, even if it is not there at first", async () => {
  const { live, save, errors } = await watched({ app }, PORT_1);
  save("application.yml", "propbind.config.import: deep/down/more.yml\n");
  await eventually(() => expect(errors).toHaveLength(1));
  for (const port of [2, 3]) {
    save("deep/down/more.yml", `app.port: ${port}\n`);
    await eventually(() => expect(live.current.app.port).toBe(port));
  }
});

test("a change of profile in .env brings in that profile's file", async () => {
  const { live, save } = await watched({ app }, { ...PORT_1, "application-prod.yml": "app.port: 2\n" });
  save(".env", "PROPBIND_PROFILES_ACTIVE=prod\n");
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(live.environment.activeProfiles).toEqual(["prod"]);
});

test("Kubernetes' swap of ..data changes a file and a config tree as one", async () => {
  const cwd = folder();
  function project(version: number): void {
    for (const [mount, name, text] of [
      ["config", "application.yml", `app.port: ${version}\n`],
      ["secrets", "db.pin", `pin-${version}`],
    ] as const) {
      mkdirSync(join(cwd, mount, `..v${version}`), { recursive: true });
      writeFileSync(join(cwd, mount, `..v${version}`, name), text);
      symlinkSync(`..v${version}`, join(cwd, mount, "..data_tmp"));
      renameSync(join(cwd, mount, "..data_tmp"), join(cwd, mount, "..data"));
      if (version === 1) symlinkSync(`..data/${name}`, join(cwd, mount, name));
      rmSync(join(cwd, mount, `..v${version - 1}`), { recursive: true, force: true });
    }
  }
  project(1);
  const env = { PROPBIND_CONFIG_IMPORT: "configtree:secrets/" };
  const { live, published } = await watched({ app, db }, {}, { cwd, env });
  for (const version of [2, 3]) {
    project(version);
    await eventually(() => expect(live.current.app.port).toBe(version));
  }
  expect(published.map((config) => config.db.pin.reveal())).toEqual(["pin-2", "pin-3"]);
});

test("a value file that is added to a config tree is picked up", async () => {
  const env = { PROPBIND_CONFIG_IMPORT: "configtree:tree/" };
  const { live, save } = await watched({ app }, { "tree/app/port": "1" }, { env });
  save("tree/app/name", "shop");
  await eventually(() => expect(live.current.app).toEqual({ port: 1, name: "shop" }));
});

test("a new secret in the file that NAME_FILE names is a change, though both sides are masks", async () => {
  const { live, save, events } = await watched({ db }, { pin: "1111" }, { env: { DB_PIN_FILE: "pin" } });
  for (const pin of ["2222", "3333"]) {
    save("pin", pin);
    await eventually(() => expect(live.current.db.pin.reveal()).toBe(pin));
  }
  expect(events[0]).toMatchObject([{ name: "db.pin", before: "******", after: "******" }]);
});

test("a comment, another spelling and a default made explicit are no change, but move the origins", async () => {
  const { live, save, events } = await watched({ app }, { "application.yml": "app.name: shop\n" });
  const before = live.current;
  save("application.yml", "# note\napp:\n  NAME: shop\n  port: 80\n");
  await eventually(() => expect(live.environment.explain("app.name").winner?.origin.line).toBe(3));
  expect(events).toEqual([]);
  expect(live.current).toBe(before);
});

test("random values hold still over a reload, while the text around them follows it", async () => {
  const text = (port: number): string => `app.port: ${port}\napp.name: \${app.port} \${random.uuid}\n`;
  const { live, save } = await watched({ app }, { "application.yml": text(1) });
  const uuid = live.current.app.name?.slice(2);
  save("application.yml", text(2));
  await eventually(() => expect(live.current.app).toEqual({ port: 2, name: `2 ${uuid}` }));
});

test("a warning is given once, however many reloads meet it", async () => {
  const { live, save, warnings } = await watched({ app }, { "application.yml": "app.nmae: a\n" });
  save("application.yml", "app.port: 2\napp.nmae: a\napp.extra: b\n");
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(warnings.map(({ name }) => name)).toEqual(["app.nmae", "app.extra"]);
});

test("a secret file is warned of each time that it is emptied", async () => {
  const { live, save, warnings } = await watched({ db }, { pin: "" }, { env: { DB_PIN_FILE: "pin" } });
  for (const pin of ["1", "", "2", ""]) {
    save("pin", pin);
    await eventually(() => expect(live.current.db.pin.reveal()).toBe(pin));
  }
  expect(warnings.map(({ code }) => code)).toEqual(["blank-secret", "blank-secret", "blank-secret"]);
});

test("listeners that throw or reject go to onError, and stop neither each other nor later changes", async () => {
  const { live, save, errors } = await watched({ app }, PORT_1);
  const heard: number[] = [];
  live.onChange(() => {
    throw new Error("thrown");
  });
  live.onChange(() => Promise.reject(new Error("rejected")));
  const leave = live.onChange(() => heard.push(-1));
  live.onChange((next) => heard.push(next.app.port));
  leave();
  for (const port of [2, 3]) {
    save("application.yml", `app.port: ${port}\n`);
    await eventually(() => expect(heard.at(-1)).toBe(port));
  }
  expect(heard).toEqual([2, 3]);
  expect(errors.map(({ message }) => message)).toEqual(["thrown", "rejected", "thrown", "rejected"]);
});

test("a store's change is bound to the files as they last stood, not to one that is being written", async () => {
  const { stores, set } = memoryStore(withPort(1));
  const files = { ...IMPORTING, "config/application.yml": "app.name: whole\n" };
  const { live, cwd } = await watched({ app }, files, { stores, settleTime: 3_600_000 });
  writeFileSync(join(cwd, "config/application.yml"), "app.name: wh");
  set(withPort(2));
  await eventually(() => expect(live.current.app).toEqual({ port: 2, name: "whole" }));
});

test("a file's change keeps the store's connection, and dropping the import ends it", async () => {
  const { stores, watches } = memoryStore(withPort(1));
  const { live, save } = await watched({ app }, IMPORTING, { stores });
  save("config/application.yml", "app.name: shop\n");
  await eventually(() => expect(live.current.app).toEqual({ port: 1, name: "shop" }));
  expect(watches.map(({ request }) => request.signal.aborted)).toEqual([false]);
  save("application.yml", "app.port: 2\n");
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(watches.map(({ request }) => request.signal.aborted)).toEqual([true]);
});

test("an optional store that is down at the start is skipped with a warning, and joins when it is up", async () => {
  const { stores, set } = memoryStore(new Error("down"));
  const env = { PROPBIND_CONFIG_IMPORT: "optional:memory:shop" };
  const { live, warnings, errors } = await watched({ app }, PORT_1, { stores, env });
  expect(warnings).toMatchObject([{ code: "unavailable", message: "is skipped: it is unavailable: down" }]);
  set(withPort(2));
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(errors).toEqual([]);
});

test("an optional store keeps its values if its address changes while it is down", async () => {
  const { stores, set } = memoryStore(withPort(1));
  const importing = (path: string): string => `propbind.config.import: optional:memory:${path}\n`;
  const { live, save, errors, published } = await watched(
    { app },
    { "application.yml": importing("old") },
    { stores },
  );
  set(new Error("down"));
  for (const path of ["new", "other"]) {
    save("application.yml", importing(path));
    await eventually(() => expect(String(errors)).toContain(`memory:${path}`));
  }
  set(withPort(2));
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(published).toHaveLength(1);
});

test("a store's reads never overlap, so a slow one cannot land after a later one", async () => {
  const answers: ((port: number) => void)[] = [];
  let changed = (): void => {};
  const store = {
    scheme: "memory",
    read: () =>
      new Promise<ReturnType<typeof withPort>>((resolve) => answers.push((port) => resolve(withPort(port)))),
    watch: (_: unknown, notify: () => void) => {
      changed = notify;
    },
  };
  const starting = watched({ app }, IMPORTING, { stores: [store] });
  await eventually(() => expect(answers).toHaveLength(1));
  answers[0]?.(1);
  const { live } = await starting;
  changed();
  changed();
  await new Promise(setImmediate);
  expect(answers).toHaveLength(2);
  answers[1]?.(2);
  await eventually(() => expect(answers).toHaveLength(3));
  answers[2]?.(3);
  await eventually(() => expect(live.current.app.port).toBe(3));
  expect(answers).toHaveLength(3);
});

test("a store's watch that fails is started again, with a new signal", async () => {
  const signals: AbortSignal[] = [];
  const store = {
    scheme: "memory",
    read: async () => withPort(signals.length),
    async watch({ signal }: { signal: AbortSignal }) {
      if (signals.push(signal) === 1) throw new Error("lost");
    },
  };
  const { live } = await watched({ app }, IMPORTING, { stores: [store] });
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});

test("close ends the stores' watches, drops a change that is under way, and lets go of the signal", async () => {
  const { stores, watches, set } = memoryStore(withPort(1));
  const { signal } = new AbortController();
  const { live, events } = await watched({ app }, IMPORTING, { stores, signal });
  set(withPort(2));
  await Promise.all([live.close(), live.close()]);
  await new Promise(setImmediate);
  expect(watches[0]?.request.signal.aborted).toBe(true);
  expect(getEventListeners(signal, "abort")).toEqual([]);
  expect([live.current.app.port, events]).toEqual([1, []]);
});

test("an abort during the first read rejects with its reason, though the store never answers", async () => {
  const controller = new AbortController();
  const stores = [{ scheme: "memory", read: () => new Promise<undefined>(() => {}) }];
  const starting = watchConfig({ app }, { ...isolated(IMPORTING), stores, signal: controller.signal });
  controller.abort(new Error("enough"));
  await expect(starting).rejects.toThrow("enough");
});

test("a first load that is invalid rejects, and starts no watch", async () => {
  const { stores, watches, requests } = memoryStore(withPort("many"));
  await expect(watchConfig({ app }, { ...isolated(IMPORTING), stores })).rejects.toBeInstanceOf(ConfigError);
  expect([watches, requests.map(({ signal }) => signal.aborted)]).toEqual([[], [true]]);
});

test.each([{ settleTime: 0 }, { pollInterval: Number.NaN }])("the option %j is refused", async (option) => {
  const { problems } = await rejectionOf(watchConfig({ app }, { ...isolated(), ...option }));
  expect(problems[0]?.code).toBe("invalid-option");
});

test("a rejection that repeats is reported once, and again after it was mended", async () => {
  const { stores, set, requests } = memoryStore(withPort(1));
  const { live, errors } = await watched({ app }, IMPORTING, { stores });
  for (const port of ["many", "many", 2, "many"]) {
    const reads = requests.length;
    set(withPort(port));
    await eventually(() => expect(requests.length).toBeGreaterThan(reads));
    await new Promise((resolve) => setImmediate(resolve));
  }
  await eventually(() => expect([live.current.app.port, errors.length]).toEqual([2, 2]));
});

test("a listener that an earlier one unsubscribes is not called", async () => {
  const { live, save, published } = await watched({ app }, PORT_1);
  const later = vi.fn();
  live.onChange(() => unsubscribe());
  const unsubscribe = live.onChange(later);
  save("application.yml", "app.port: 2\n");
  await eventually(() => expect(published).toHaveLength(1));
  expect(later).not.toHaveBeenCalled();
});

test("a warning of a loader is given once, also for a file that comes later", async () => {
  const { live, save, warnings } = await watched({ app }, PORT_1);
  for (const port of [2, 3]) {
    save(".env", `stray line\nAPP_PORT=${port}\n`);
    await eventually(() => expect(live.current.app.port).toBe(port));
  }
  expect(warnings).toMatchObject([{ code: "syntax", origin: { resource: ".env", line: 1 } }]);
});

test("a listener that closes the watch is the last to be called", async () => {
  const { live, save, published } = await watched({ app }, PORT_1);
  const later = vi.fn();
  live.onChange(() => live.close());
  live.onChange(later);
  save("application.yml", "app.port: 2\n");
  await eventually(() => expect(published).toHaveLength(1));
  expect(later).not.toHaveBeenCalled();
});

test("onError gets an Error, whatever a listener throws", async () => {
  const { live, save, errors } = await watched({ app }, PORT_1);
  live.onChange(() => Promise.reject("text"));
  save("application.yml", "app.port: 2\n");
  await eventually(() => expect(errors).toEqual([expect.any(Error)]));
  expect(errors[0]?.cause).toBe("text");
});

test("a link to nowhere that appears in place of a config file is reported", async () => {
  const { cwd, errors } = await watched({ app }, PORT_1);
  symlinkSync("gone.yml", join(cwd, "application-default.yml"));
  await eventually(() => expect(String(errors)).toContain("application-default.yml"));
});

test("a warning is given once while every reload is refused", async () => {
  const { save, errors, warnings } = await watched({ app }, PORT_1);
  for (const port of ["many", "more"]) {
    save(".env", `stray line\nAPP_PORT=${port}\n`);
    await eventually(() => expect(String(errors)).toContain(port));
  }
  expect(warnings).toHaveLength(1);
});

test("a store's change is bound to a secret's file as it last stood", async () => {
  const { stores, set } = memoryStore(withPort(1));
  const options = { stores, env: { DB_PIN_FILE: "pin" }, settleTime: 3_600_000 };
  const { live, cwd } = await watched({ app, db }, { ...IMPORTING, pin: "1234" }, options);
  writeFileSync(join(cwd, "pin"), "56");
  set(withPort(2));
  await eventually(() => expect(live.current.app.port).toBe(2));
  expect(live.current.db.pin.reveal()).toBe("1234");
});

test("a store without a watch is read once", async () => {
  const read = vi.fn(async () => withPort(1));
  const { live, save } = await watched({ app }, IMPORTING, { stores: [{ scheme: "memory", read }] });
  save("config/application.yml", "app.name: shop\n");
  await eventually(() => expect(live.current.app).toEqual({ port: 1, name: "shop" }));
  expect(read).toHaveBeenCalledOnce();
});

test("a read that fails ends the store's watch, before the next one starts", async () => {
  const { stores, watches, set } = memoryStore(withPort(1));
  await watched({ app }, IMPORTING, { stores });
  set(new Error("down"));
  await eventually(() => expect(watches.length).toBeGreaterThan(1));
  expect(watches[0]?.request.signal.aborted).toBe(true);
});
