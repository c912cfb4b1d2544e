import { Bindable } from "@propbind/binder";
import type { Duration, Secret } from "@propbind/converters";
import type { EnvironmentOptions } from "@propbind/environment";
import { duration, secret, url } from "@propbind/validation";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { defineConfig, type InferConfig, type LoadOptions, loadConfig } from "./index.ts";

const mail = defineConfig(
  "mail",
  v.object({
    hostName: v.string(),
    port: v.optional(v.number(), 587),
    from: v.optional(v.string()),
    timeout: v.optional(duration(), "30s"),
    password: secret(),
    pin: secret(v.number()),
    home: url(),
    pools: v.array(v.object({ tags: v.set(v.string()), extra: v.unknown() })),
    limits: v.map(v.string(), v.array(v.number())),
    pair: v.tuple([v.string(), v.number()]),
  }),
  { validators: [(value) => void expectTypeOf(value.port).toEqualTypeOf<number>()] },
);
const plain = defineConfig(
  "plain",
  Bindable.object({
    host: Bindable.string,
    port: Bindable.field(Bindable.integer, { default: 1 }),
    to: Bindable.listOf(Bindable.url),
  }),
);
const config = loadConfig({ mail, plain, other: 3 });

expectTypeOf<keyof typeof config>().toEqualTypeOf<"mail" | "plain">();
expectTypeOf(config.mail).toEqualTypeOf<{
  readonly hostName: string;
  readonly port: number;
  readonly from?: string | undefined;
  readonly timeout: Duration;
  readonly password: Secret<string>;
  readonly pin: Secret<number>;
  readonly home: URL;
  readonly pools: readonly { readonly tags: ReadonlySet<string>; readonly extra: unknown }[];
  readonly limits: ReadonlyMap<string, readonly number[]>;
  readonly pair: readonly [string, number];
}>();
expectTypeOf(config.plain).toEqualTypeOf<{
  readonly host?: string;
  readonly port: number;
  readonly to?: readonly URL[];
}>();

// @ts-expect-error the result is read-only
config.mail = { ...config.mail };
// @ts-expect-error a default must be something that the schema reads
v.optional(duration(), true);
// @ts-expect-error a Bindable's default has the Bindable's type
Bindable.field(Bindable.integer, { default: "1" });

expectTypeOf<InferConfig<typeof mail>>().toEqualTypeOf<typeof config.mail>();

const mutable = loadConfig({ mail }, { freeze: false });
expectTypeOf(mutable.mail.limits).toEqualTypeOf<Map<string, number[]>>();
mutable.mail.port = 25;
// Options that may or may not freeze give the read-only types.
expectTypeOf(loadConfig({ mail }, {} as LoadOptions).mail).toEqualTypeOf<typeof config.mail>();
expectTypeOf(loadConfig({ mail }, {} as EnvironmentOptions).mail).toEqualTypeOf<typeof config.mail>();
export const untyped = <D extends object>(all: D, options: LoadOptions) => loadConfig(all, options);
export const typed = <D extends object>(all: D, options: LoadOptions<D>) => loadConfig(all, options);

loadConfig(
  { mail },
  { overrides: { mail: { port: 1, timeout: "5s", password: "x", pin: 7, home: "https://a" } } },
);
loadConfig({ mail }, { overrides: { mail: { pools: [{ tags: ["a"] }], limits: { a: [1] } } } });
loadConfig({ mail }, { overrides: { mail: config.mail, "other.key": 1 } });
// @ts-expect-error an override has its field's type
loadConfig({ mail }, { overrides: { mail: { port: "many" } } });
// @ts-expect-error an override names a field
loadConfig({ mail }, { overrides: { mail: { prot: 1 } } });
// @ts-expect-error an override names a definition
loadConfig({ mail }, { overrides: { mial: { port: 1 } } });

const ids = defineConfig(
  "ids",
  v.object({ own: v.pipe(v.string(), v.brand("Id")), all: v.array(v.number()) }),
);
loadConfig({ ids }, { overrides: { ids: { own: "a", all: "1,2" } } });
// @ts-expect-error an override of a branded field still has that field's type
loadConfig({ ids }, { overrides: { ids: { own: 1 } } });

// A type may contain itself through a list, as that of `z.json()` does.
type Json = string | Json[] | { [key: string]: Json };
declare const json: v.GenericSchema<{ any: Json; open: [string, ...number[]]; maybe: [string?] }>;
const { any, open, maybe } = loadConfig({ json: defineConfig("json", json) }).json;
type ReadonlyJson = string | readonly ReadonlyJson[] | { readonly [key: string]: ReadonlyJson };
any satisfies ReadonlyJson;
// @ts-expect-error its lists are read-only too
any satisfies Json;
expectTypeOf(open).toEqualTypeOf<readonly [string, ...number[]]>();
expectTypeOf(maybe).toEqualTypeOf<readonly [string?]>();

// As a callback, it keeps the definitions' types.
expectTypeOf((await Promise.resolve({ mail }).then(loadConfig)).mail).toEqualTypeOf<typeof config.mail>();
