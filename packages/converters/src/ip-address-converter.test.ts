import { expect, test } from "vitest";
import { ipAddressConverter } from "./index.ts";

const { convert } = ipAddressConverter();

test("addresses of both versions are read, without brackets", () => {
  const addresses = ["192.0.2.1", "2001:db8::1", "::ffff:192.0.2.1", "fe80::1%eth0"];
  expect([...addresses, " [::1] "].map(convert)).toEqual([...addresses, "::1"]);
});

test.for(["localhost", "192.0.2", "192.0.2.256", "192.0.2.01", "192.0.2.1:80", "1::2::3"])(
  "%s is refused",
  (text) => {
    expect(() => convert(text)).toThrow("must be an IP address");
  },
);
