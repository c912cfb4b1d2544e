import type { Location } from "@propbind/environment";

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
