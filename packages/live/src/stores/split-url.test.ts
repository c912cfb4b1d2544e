import { expect, test } from "vitest";
import { splitUrl } from "./split-url.ts";

test("each host gets the default port, unless it states one", () => {
  expect(splitUrl("http", "//a, b:1,[::1],[::1]:2/shop/", 2379)?.origins).toEqual([
    "http://a:2379",
    "http://b:1",
    "http://[::1]:2379",
    "http://[::1]:2",
  ]);
});

test("without a default port, a host stays as it is written", () => {
  expect(splitUrl("https", "//config/base?label=main")).toMatchObject({
    origins: ["https://config"],
    path: "/base",
    query: "label=main",
  });
});

test.for(["//a,/shop/", "//a:port/shop/", "//a:99999/shop/", "//a#b/shop/", "//a\\b/shop/", "//a b/shop/"])(
  "%s is no address",
  (rest) => expect(splitUrl("http", rest, 2379)).toBeUndefined(),
);
