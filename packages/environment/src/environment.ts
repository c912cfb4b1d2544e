import type { Binder, BinderOptions, Explanation } from "@propbind/binder";
import type { Problem } from "@propbind/problems";
import type { Loader, PropertySource } from "@propbind/sources";
import type { Content } from "./files/file-system.ts";
import type { Layout } from "./layout.ts";

export interface EnvironmentOptions
  extends Pick<BinderOptions, "blankIsUnset" | "keepTypes" | "variables" | "ignoreWarnings"> {
  /** Where files are looked for. The process's working folder unless stated. */
  readonly cwd?: string;
  /** `process.env` unless stated. It is never written to. Objects in it bind, and a Worker's bindings do not. */
  // biome-ignore lint/suspicious/noExplicitAny: only a record of `any` accepts an interface, such as a Worker's Env.
  readonly env?: Readonly<Record<string, any>>;
  /** The process's arguments unless stated. */
  readonly argv?: readonly string[];
  /** The active profiles, whatever the sources and `NODE_ENV` say. */
  readonly profiles?: readonly string[];
  /** Only variables that start with this bind: with `SHOP`, `SHOP_MAIL_PORT` sets `mail.port`. */
  readonly envPrefix?: string;
  /** Values below all files, with flat or nested keys. */
  readonly defaults?: object;
  /** Values above every other source, with flat or nested keys. */
  readonly overrides?: object;
  /** Paths and their contents, or what `propbind embed` wrote, in place of the disk. With `{}`, no file is read. */
  readonly files?: Readonly<Record<string, Content>>;
  /**
   * The config files to read in place of the default ones, lowest first. `.*` stands for every known
   * format, and `{profile}` for each active profile.
   * @example ["config/default.*", "optional:config/{profile}.*"]
   */
  readonly locations?: readonly string[];
  /**
   * The `.env` files to read in place of the default ones, lowest first. `{profile}` stands for each active profile.
   * @example ["../../.env", "optional:.env.{profile}", "optional:.env.local"]
   */
  readonly envFiles?: readonly string[];
  /** Further file formats. One with a built-in extension replaces that loader. */
  readonly loaders?: readonly Loader[];
  /** `process.emitWarning` unless stated. */
  readonly onWarning?: (warning: Problem) => void;
  /** @internal */
  readonly layout?: Layout;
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
  /** If no config file was found, a sentence that says where one was looked for. */
  readonly noFileNote?: () => string | undefined;
  /** @internal What a report with missing values says about the files that were looked for, `.env` files included. */
  readonly searchNote?: () => string | undefined;
}
