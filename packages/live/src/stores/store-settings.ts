import { Bindable, Binder } from "@propbind/binder";
import type { Duration } from "@propbind/converters";
import { within } from "@propbind/names/internal";
import type { Problem } from "@propbind/problems";
import { type PropertySource, propertySource, sourceUnder } from "@propbind/sources";
import { DEFAULT_RETRY, type Retry } from "./backoff.ts";
import type { Tls } from "./http/http-request.ts";
import { readTls } from "./http/read-tls.ts";
import type { StoreContext } from "./remote.ts";
import { ENCODING_HINT } from "./split-url.ts";

const checked = <T>(target: Bindable<T>, holds: (value: T) => boolean, message: string): Bindable<T> => ({
  ...target,
  verify: (value) => (holds(value as T) ? { value } : { issues: [{ path: [], message, safe: true }] }),
});

export const INTERVAL: Bindable<Duration> = checked(
  Bindable.duration,
  (duration) => duration.toMillis() >= 1,
  "must be at least 1ms",
);

const RETRY = {
  maxAttempts: checked(Bindable.integer, (count) => count >= 1, "must be at least 1"),
  initialInterval: INTERVAL,
  multiplier: checked(Bindable.number, (factor) => factor >= 1, "must be at least 1"),
  maxInterval: INTERVAL,
};

const COMMON = {
  enabled: Bindable.boolean,
  username: Bindable.string,
  password: Bindable.field(Bindable.string, { sensitive: true }),
  timeout: INTERVAL,
  retry: Bindable.object(RETRY),
  tls: Bindable.object({ ca: Bindable.string, cert: Bindable.string, key: Bindable.string }),
};

/** The settings that every built-in store has. */
export interface Settings {
  readonly enabled: boolean;
  readonly username: string | undefined;
  readonly password: string | undefined;
  /** In milliseconds. */
  readonly timeout: number;
  readonly retry: Retry;
  readonly tls: Tls;
}

type Bound<F extends Readonly<Record<string, Bindable>>> = ReturnType<typeof Bindable.object<F>>["~output"];

/** Binds a store's settings from its location's query, and then from the keys under `prefixes`. */
export function storeSettings<F extends Readonly<Record<string, Bindable>>>(
  context: StoreContext,
  query: string,
  prefixes: readonly [string, ...string[]],
  fields: F,
): Settings & { readonly own: NonNullable<Bound<F>> } {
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
  const target = Bindable.object({ ...fields, ...COMMON }) as Bindable<NonNullable<Bound<typeof COMMON>>>;
  const bound = within(prefixes[0], () => binder.bindOrCreate("", target, { unknownKeys: "warn" }));
  const { enabled = true, username, password, timeout, retry = {}, tls = {}, ...own } = bound;
  return {
    enabled,
    username: username || undefined,
    password: password || undefined,
    timeout: timeout?.toMillis() ?? 10_000,
    retry: {
      maxAttempts: retry.maxAttempts ?? DEFAULT_RETRY.maxAttempts,
      initialInterval: retry.initialInterval?.toMillis() ?? DEFAULT_RETRY.initialInterval,
      multiplier: retry.multiplier ?? DEFAULT_RETRY.multiplier,
      maxInterval: retry.maxInterval?.toMillis() ?? DEFAULT_RETRY.maxInterval,
    },
    tls: enabled ? readTls(context, tls) : {},
    own: own as NonNullable<Bound<F>>,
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
