import { expect, test } from "vitest";
import { urlConverter } from "./index.ts";

const { convert } = urlConverter();

test("any scheme is read", () => {
  expect([convert(" postgres://db:5432/shop ").port, convert("jdbc:h2:mem:x").protocol]).toEqual([
    "5432",
    "jdbc:",
  ]);
});

test.for(["localhost:8080", "db.example:5432/shop", "https://a.example/\nb"])(
  "%j is refused, though the URL standard reads it",
  (text) => {
    expect(() => convert(text)).toThrow("must be a URL");
  },
);
