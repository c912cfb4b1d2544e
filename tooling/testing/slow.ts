import { test } from "vitest";

/** A test that takes seconds, for the size or the number of its inputs. `npm test` runs it, and `npm run test:unit` does not. */
export const slowTest = test.skipIf(process.env.npm_lifecycle_event === "test:unit");
