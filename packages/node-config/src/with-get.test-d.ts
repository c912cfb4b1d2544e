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

type Json = string | readonly Json[] | { readonly [key: string]: Json };
declare const mixed: {
  // biome-ignore lint/suspicious/noExplicitAny: it is the type of v.any() and z.any()
  readonly db: { readonly host: string; readonly driver: any };
  readonly log: {
    readonly level: string & { readonly brand: "Level" };
    readonly format: (line: string) => string;
  };
  readonly store:
    | { readonly type: "disk"; readonly path: string }
    | { readonly type: "s3"; readonly bucket: string };
  readonly cache: { readonly size: number } | null;
  readonly rules: Json;
  readonly tls: string | { readonly length?: number };
  readonly pages: { readonly 404: readonly [string, number] };
};
const other = withGet(mixed);

expectTypeOf(other.get("db").get("host")).toEqualTypeOf<string>();
expectTypeOf(other.get("db.driver.pool")).toEqualTypeOf<unknown>();
expectTypeOf(other.get("log.level")).toEqualTypeOf<typeof mixed.log.level>();
expectTypeOf(other.get("store").get("type")).toEqualTypeOf<"disk" | "s3">();
expectTypeOf(other.get("cache")?.get("size")).toEqualTypeOf<number | undefined>();
expectTypeOf(other.get("pages.404.1")).toEqualTypeOf<number>();
expectTypeOf(config.get(`db.hosts.${plain.db.hosts.length - 1}.name`)).toEqualTypeOf<string>();
expectTypeOf(other.get("tls")).extract<string>().toEqualTypeOf<string>();
other.get("rules.a.0");
// @ts-expect-error: a path does not lead into a class
config.get("db.at.host");
