import { expectTypeOf } from "vitest";
import { withGet } from "./index.ts";

declare const plain: {
  readonly db: {
    readonly port?: number;
    readonly hosts: readonly { readonly name: string }[];
    readonly at: URL;
  };
  readonly limits: Readonly<Record<string, { readonly rpm: number }>>;
  readonly extra: unknown;
};
const config = withGet(plain);

expectTypeOf(config.get("db.port")).toEqualTypeOf<number>();
expectTypeOf(config.get("db.hosts.0.name")).toEqualTypeOf<string>();
expectTypeOf(config.get("db.at")).toEqualTypeOf<URL>();
expectTypeOf(config.get("db").get("port")).toEqualTypeOf<number>();
expectTypeOf(config.get("limits.shop.rpm")).toEqualTypeOf<number>();
expectTypeOf(config.get("extra.a.b")).toEqualTypeOf<unknown>();
// @ts-expect-error: there is no such path
config.get("db.prot");

expectTypeOf(config.get<string[]>(`extra.${plain.db.port}`)).toEqualTypeOf<string[]>();
