import { argsSource, envSource, headerSource, mapSource, sourceUnder } from "@propbind/sources";
import { expect, test } from "vitest";
import { Bindable, Binder } from "../index.ts";

function bind(sources, target, options = {}) {
  const warnings = [];
  const binder = new Binder(sources, { onWarning: ({ code }) => warnings.push(code), ...options });
  return { value: binder.bind("app", target).orElse(undefined), warnings };
}

test.for(["overrides", "headers", "environment"])(
  "a source that is named %s binds as any other does",
  (name) => {
    const values = { app: { on: true, mode: "0644" } };
    const target = Bindable.object({ on: Bindable.any, mode: Bindable.integer });
    expect(bind([mapSource(values, { name })], target)).toEqual({
      value: { on: "true", mode: 644 },
      warnings: ["two-readings"],
    });
  },
);

test("a part of a source keeps its traits", () => {
  const target = Bindable.object({ mode: Bindable.integer });
  expect(bind([sourceUnder(envSource({ X_APP_MODE: "0644" }), "x")], target).warnings).toEqual([
    "two-readings",
  ]);
  expect(bind([sourceUnder(headerSource({ "x-app-mode": "0644" }), "x")], target).warnings).toEqual([]);
});

test("a field's own variable is selected before JSON is opened", () => {
  const db = Bindable.field(Bindable.object({ port: Bindable.integer }), { env: "DATABASE" });
  expect(bind([envSource({ DATABASE: '{"port":1}' })], Bindable.object({ db })).value).toEqual({
    db: { port: 1 },
  });
});

test("of a null and a secret's file, the higher one is selected", () => {
  const pin = { ...Bindable.string, sensitive: true, nullable: true };
  const sources = [mapSource({ "app.pin": null }), envSource({ APP_PIN_FILE: "pin" })];
  const readSecretFile = () => "1234";
  expect(bind(sources, Bindable.object({ pin }), { readSecretFile }).value).toEqual({ pin: null });
  for (const others of [sources.slice(1), sources.toReversed()])
    expect(bind(others, Bindable.object({ pin }), { readSecretFile }).value).toEqual({ pin: "1234" });
});

test.for([
  ["a boolean", Bindable.boolean, { cache: false }],
  ["a constant that is spelled false", Bindable.enumOf(["false", "disk"]), { cache: "false" }],
  ["a number", Bindable.integer, undefined],
])("--no-cache sets %s only if that can be false", ([, cache, value]) => {
  expect(bind([argsSource(["--app.no-cache"])], Bindable.object({ cache })).value).toEqual(value);
});

test("a null does not hide the keys that its own source has below it", () => {
  const tls = Bindable.field(Bindable.object({ port: Bindable.integer }), { nullable: true });
  const source = mapSource({ app: { tls: null, "tls.port": 1 } });
  expect(bind([source], Bindable.object({ tls })).value).toEqual({ tls: { port: 1 } });
});
