import type { BinderOptions, BindRecord } from "@propbind/binder";
import type { ConfigDefinition } from "@propbind/config";
import { requestOf } from "@propbind/config/internal";
import type { Environment } from "@propbind/environment";
import { ConfigError, type Origin } from "@propbind/problems";
import { attempt } from "@propbind/problems/internal";
import { rememberedFor } from "@propbind/sources/internal";
import { definitionsOf } from "../model/declaration.ts";
import { configpropsPage } from "./configprops-page.ts";

/** Besides the environment, it takes the options that the application gave to `loadConfig` alone. */
export interface ConfigpropsOptions
  extends Pick<BinderOptions, "converters" | "handlers" | "blankIsUnset" | "keepTypes"> {
  /** The one that the application was loaded from, or a function that gives the current one. */
  readonly environment: Environment | (() => Environment);
}

/**
 * Answers with each bound value, its origin and what it shadows, masked: as a page to a browser, and
 * as JSON otherwise. It checks no credentials: mount it behind your own.
 * @example app.get("/admin/configprops", (c) => configprops(c.req.raw))
 */
export function configpropsHandler(
  definitions: object,
  options: ConfigpropsOptions,
): (request: Request) => Response {
  const all = definitionsOf(definitions);
  const propertiesOf = rememberedFor((environment: Environment) =>
    boundProperties(all, environment, options),
  );
  return ({ method, url, headers }) => {
    const respond = (status: number, type: string, body: string, more = {}): Response =>
      new Response(method === "HEAD" ? null : body, {
        status,
        headers: {
          "content-type": `${type}; charset=utf-8`,
          "cache-control": "no-store",
          "x-content-type-options": "nosniff",
          vary: "accept",
          ...more,
        },
      });
    if (method !== "GET" && method !== "HEAD")
      return respond(405, "text/plain", "Use GET.\n", { allow: "GET, HEAD" });
    const format =
      new URL(url).searchParams.get("format") ??
      (headers.get("accept")?.includes("text/html") ? "html" : "json");
    if (format !== "html" && format !== "json")
      return respond(400, "text/plain", "The format is html or json.\n");

    const environment =
      typeof options.environment === "function" ? options.environment() : options.environment;
    const { activeProfiles } = environment;
    const properties = attempt(() => propertiesOf(environment));
    if (properties instanceof ConfigError) return respond(500, "text/plain", `${properties.message}\n`);
    if (format === "json")
      return respond(200, "application/json", JSON.stringify({ activeProfiles, properties }));
    const nonce = crypto.randomUUID();
    const own = `'nonce-${nonce}'`;
    return respond(200, "text/html", configpropsPage(activeProfiles, properties, nonce), {
      "content-security-policy": `default-src 'none'; style-src ${own}; script-src ${own}; base-uri 'none'; frame-ancestors 'none'`,
    });
  };
}

/** One value of the running configuration, masked. */
export interface BoundProperty {
  readonly name: string;
  readonly value: string;
  /** Absent for a default of the schema. */
  readonly origin?: Origin;
  /** The values that lost, highest first, as they are written. */
  readonly shadowed: readonly { readonly value: string; readonly origin: Origin }[];
}

/** Binds the definitions, and gives every value that was set or took its default, in their order. */
function boundProperties(
  definitions: readonly ConfigDefinition[],
  { binder }: Environment,
  options: Pick<BinderOptions, "converters" | "handlers" | "blankIsUnset" | "keepTypes">,
): BoundProperty[] {
  const records: BindRecord[] = [];
  const onRecord = (record: BindRecord): void => void records.push(record);
  // The application has heard the warnings when it loaded.
  binder.bindAll(definitions.map(requestOf), { ...options, onWarning: () => {}, onRecord });
  return (records[0]?.values() ?? []).map(({ name, text, winner, shadowed, items }) => ({
    name,
    value: text,
    ...(winner && { origin: winner.shown.origin }),
    shadowed: [...shadowed, ...items].map(({ shown }) => ({ value: shown.raw, origin: shown.origin })),
  }));
}
