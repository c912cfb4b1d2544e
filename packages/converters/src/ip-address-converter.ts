import type { Converter, Grammar } from "./converter.ts";
import { mismatch } from "./refusal.ts";
import { parseUrl } from "./url-converter.ts";

const grammar: Grammar = {
  expected: "an IP address, such as 192.0.2.1 or 2001:db8::1",
  pattern: /^(?:\d+(?:\.\d+){3}|\[?[\da-f]*:[\w:.%-]+\]?)$/i,
};

/** An IPv4 or IPv6 address, as text, without brackets. Host names are refused: nothing is looked up. */
export function ipAddressConverter(): Converter<string> {
  return {
    type: "ip-address",
    grammar,
    convert(text) {
      const written = text.trim();
      const unbracketed = written.replace(/^\[(.*)\]$/, "$1");
      if (isV4(written) || isV6(unbracketed)) return unbracketed;
      throw mismatch(grammar, text);
    },
  };
}

/** Leading zeros are refused, because some programs read them as octal. */
function isV4(address: string): boolean {
  const parts = address.split(".", 5);
  return (
    parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) <= 255)
  );
}

function isV6(address: string): boolean {
  const withoutZone = /^([\da-f:.]{2,45})(?:%[\w.-]+)?$/i.exec(address)?.[1];
  return withoutZone !== undefined && parseUrl(`http://[${withoutZone}]`) !== undefined;
}
