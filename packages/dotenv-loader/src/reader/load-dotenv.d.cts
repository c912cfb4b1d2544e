/** Loads `dotenv` on first use. Only a plain `require` is at once lazy, synchronous and seen by bundlers. */
declare function loadDotenv(): Pick<typeof import("dotenv"), "parse">;

export = loadDotenv;
