import type { Binder, Explanation } from "@propbind/binder";
import type { Problem } from "@propbind/problems";
import type { Loader, PropertySource } from "@propbind/sources";

export interface EnvironmentOptions {
  /** Where files are looked for. The process's working folder unless stated. */
  readonly cwd?: string;
  /** `process.env` unless stated. It is never written to. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The process's arguments unless stated. */
  readonly argv?: readonly string[];
  /** The active profiles, whatever the sources and `NODE_ENV` say. */
  readonly profiles?: readonly string[];
  /** Only variables that start with this bind: with `SHOP`, `SHOP_MAIL_PORT` sets `mail.port`. */
  readonly envPrefix?: string;
  /** Values below all files, with flat or nested keys. */
  readonly defaults?: object;
  /** Further file formats. One with a built-in extension replaces that loader. */
  readonly loaders?: readonly Loader[];
  /** `process.emitWarning` unless stated. */
  readonly onWarning?: (warning: Problem) => void;
}

/** Everything that was found to configure the application, not yet bound to anything. */
export interface Environment {
  /** In order: a later one outranks an earlier one. Default profiles are not among them. */
  readonly activeProfiles: readonly string[];
  /** Highest first. */
  readonly sources: readonly PropertySource[];
  /** Binds from `sources`, with placeholders. */
  readonly binder: Binder;
  /** The text of a name in any spelling, with placeholders resolved. It is not masked. */
  get(name: string): string | undefined;
  /** Resolves the placeholders in a text, such as `${server.port:8080}`. */
  resolve(text: string): string;
  /** Which value a name has, what that shadows, and how its placeholders resolve. Secrets are masked. */
  explain(name: string): Explanation;
}
