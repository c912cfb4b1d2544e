import type { Location } from "@propbind/environment";
import type { ConfigError, Problem } from "@propbind/problems";
import type { Property, PropertySource } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import type { Retry } from "./backoff.ts";
import type { StoreDocument } from "./config-store.ts";

/** A store's document. Those of the built-in stores may state a format, warnings, or an origin for each value. */
export type RemoteDocument = { readonly warnings?: readonly Problem[] } & (
  | (StoreDocument & { readonly format?: string | undefined })
  | (Omit<StoreDocument, "values" | "content"> & { readonly properties: readonly Property[] })
);

/** Highest first. `undefined` says that the location does not exist. */
export type Documents = readonly RemoteDocument[] | undefined;

/** One location in a store, with its settings. Making one contacts nothing. */
export interface Remote {
  /** Equal for two remotes that give the same documents, so a reload keeps the connection. It may hold secrets. */
  readonly identity: string;
  readonly retry: Retry;
  /** What an optional import does if the store fails or lacks the location. Unless stated, it warns of a failure alone. */
  readonly onFailure?: "fail" | "warn";
  /** Milliseconds between a watch's reads, for a remote that has no `follow`. Unless stated, one read is enough. */
  readonly pollInterval?: number | undefined;
  read(signal: AbortSignal): Promise<Documents>;
  /**
   * Follows the location until `signal` aborts, or rejects when it loses it. It calls `update` each time
   * that it is in step with the store, with the same array if nothing has changed.
   */
  follow?(signal: AbortSignal, update: (documents: Documents) => void): Promise<void>;
}

/** A remote location that the local sources name. */
export interface RemoteImport {
  readonly location: Location;
  readonly remote: Remote;
  /** For each profile, an empty source that marks where the store's documents rank. */
  readonly slots: Map<string | undefined, PropertySource>;
}

/** What a built-in store is given. It sees only local sources, so no store can redirect itself or another. */
export interface StoreContext {
  readonly location: Location;
  readonly profiles: readonly string[];
  readonly sources: readonly PropertySource[];
  readonly formats: ReadonlySet<string>;
  readonly blankIsUnset?: boolean | undefined;
  /** The error for a location, or a setting of it, that cannot be used. */
  refuse(message: string, hint?: string): ConfigError;
  readFile(path: string): string;
  readonly onWarning: Warn;
}

/** Why a store gave nothing. The message completes a sentence about the location, and holds no credentials. */
export class StoreFailure extends Error {
  constructor(
    /** Only `unavailable` is expected to pass, so only it is retried at the start and excused by `optional:`. */
    readonly code: "unavailable" | "unreadable" | "limit",
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export const unavailable = (reason: string): StoreFailure =>
  new StoreFailure("unavailable", `is unavailable: ${reason}`);

export const unreadable = (reason: string, hint?: string): StoreFailure =>
  new StoreFailure("unreadable", `cannot be read: ${reason}`, hint);

export const isUnavailable = (error: unknown): error is StoreFailure & { code: "unavailable" } =>
  error instanceof StoreFailure && error.code === "unavailable";

/** For a reply that is not what the store's protocol describes. None of it is quoted: it may hold secrets. */
export const malformedReply = (): StoreFailure => unreadable("the reply is not in this store's format");

/** Turns a store's failure into a ConfigError that names the masked import and where it was written. */
export const errorAt = (location: Location, failure: unknown): unknown =>
  failure instanceof StoreFailure ? location.refuse(failure.code, failure.message, failure.hint) : failure;
