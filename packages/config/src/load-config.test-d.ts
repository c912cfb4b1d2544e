import { Bindable } from "@propbind/binder";
import type { Duration, Secret } from "@propbind/converters";
import { duration, secret, url } from "@propbind/validation";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { defineConfig, loadConfig } from "./index.ts";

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
