import { createSecureContext } from "node:tls";
import { Bindable, Binder, type Shape } from "@propbind/binder";
import { Duration } from "@propbind/converters";
import { within } from "@propbind/names/internal";
import { ConfigError, type Problem } from "@propbind/problems";
import { attempt, unlessThrown } from "@propbind/problems/internal";
import { type PropertySource, propertySource, sourceUnder } from "@propbind/sources";
import { DEFAULT_RETRY, type Retry } from "./backoff.ts";
import type { Tls } from "./http-request.ts";
import type { StoreContext } from "./remote.ts";
import { ENCODING_HINT } from "./split-url.ts";

/** A number that must be 1 or more. A duration comes to its milliseconds. */
const atLeastOne = (target: Shape, unit = ""): Bindable<number> => ({
  ...target,
  verify(bound) {
    const value = bound instanceof Duration ? bound.toMillis() : Number(bound);
    return value >= 1
      ? { value }
      : { issues: [{ path: [], message: `must be at least 1${unit}`, safe: true }] };
  },
});

export const INTERVAL: Bindable<number> = atLeastOne(Bindable.duration, "ms");
export const SECRET: Bindable<string> = Bindable.field(Bindable.string, { sensitive: true });

const RETRY = {
  maxAttempts: atLeastOne(Bindable.integer),
  initialInterval: INTERVAL,
  multiplier: atLeastOne(Bindable.number),
  maxInterval: INTERVAL,
};

const COMMON = {
  enabled: Bindable.boolean,
  username: Bindable.string,
  password: SECRET,
  timeout: INTERVAL,
  retry: Bindable.object(RETRY),
  tls: Bindable.object({ ca: Bindable.string, cert: Bindable.string, key: Bindable.string }),
};

/** The settings that every built-in store has. */
export interface Settings {
  readonly username: string | undefined;
  readonly password: string | undefined;
  /** In milliseconds. */
  readonly timeout: number;
  readonly retry: Retry;
  readonly tls: Tls;
}

type Fields = Readonly<Record<string, Bindable>>;
type Bound<F extends Fields> = NonNullable<ReturnType<typeof Bindable.object<F>>["~output"]>;

/**
 * Binds a store's settings from its location's query, and then from the keys under `prefixes`.
 * Undefined if the store is switched off.
 */
export function storeSettings<F extends Fields>(
  context: StoreContext,
  query: string,
  prefixes: readonly [string, ...string[]],
  fields: F,
): (Settings & { readonly own: Bound<F> }) | undefined {
  const { sources, readFile, onWarning, refuse, blankIsUnset } = context;
  // Such a query is the rest of a password that holds a `?`. A warning about an unknown key would show it.
  if (query.includes("@")) throw refuse("has an @ after its ?", ENCODING_HINT);
  const named = (problem: Problem): Problem => ({ ...problem, name: `${prefixes[0]}.${problem.name}` });
  const sections = sources.flatMap((source) => prefixes.map((prefix) => sourceUnder(source, prefix)));
  const binder = new Binder([querySource(query), ...sections], {
    placeholders: sources,
    blankIsUnset,
    readSecretFile: readFile,
    onWarning: (warning) => onWarning(named(warning)),
  });
  const target = Bindable.object({ ...fields, ...COMMON }) as Bindable<Bound<typeof COMMON>>;
  const bound = within(prefixes[0], () => binder.bindOrCreate("", target, { unknownKeys: "warn" }));
  const { enabled = true, username, password, timeout = 10_000, retry, tls = {}, ...own } = bound;
  if (!enabled) return undefined;
  return {
    username: username || undefined,
    password: password || undefined,
    timeout,
    retry: { ...DEFAULT_RETRY, ...retry },
    tls: readTls(context, tls),
    own: own as Bound<F>,
  };
}

/** As in Spring, a query gives the retry settings without their `retry.`. */
function querySource(query: string): PropertySource {
  const resource = "the import's query";
  const properties = [...new URLSearchParams(query)].map(([key, value]) => ({
    key: /^(?:max-?attempts|(?:initial|max)-?interval|multiplier)$/i.test(key) ? `retry.${key}` : key,
    value,
    origin: { resource },
    literal: true,
  }));
  return propertySource(resource, properties);
}

/** Each setting is PEM text, or the path of a file that holds it. */
function readTls({ readFile, location }: StoreContext, settings: Tls): Tls {
  const refuse = (code: string, message: string): ConfigError => location.refuse(code, `has ${message}`);
  const entries = Object.entries(settings).filter(([, value]) => value);
  const tls: Tls = Object.fromEntries(
    entries.map(([name, value]) => {
      const pem = value.includes("-----BEGIN") ? value : attempt(() => readFile(value));
      if (!(pem instanceof ConfigError)) return [name, pem];
      // The message omits the path, which may really be a private key that has lost its first line.
      throw refuse("unreadable", `a tls.${name} whose file ${pem.problems[0]?.message}`);
    }),
  );
  if (!tls.cert !== !tls.key) throw refuse("invalid-location", "only one of tls.cert and tls.key");
  if (tls.ca !== undefined && !tls.ca.includes("CERTIFICATE-----"))
    throw refuse("unreadable", "a tls.ca that holds no PEM certificate");
  if (tls.cert && !unlessThrown(() => createSecureContext(tls)))
    throw refuse("unreadable", "a tls.cert and tls.key that are no matching, unencrypted PEM pair");
  return tls;
}
