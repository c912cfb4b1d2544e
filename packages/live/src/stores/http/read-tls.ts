import { createSecureContext } from "node:tls";
import { ConfigError } from "@propbind/problems";
import { attempt, unlessThrown } from "@propbind/problems/internal";
import type { StoreContext } from "../remote.ts";
import type { Tls } from "./http-request.ts";

/** Each setting is PEM text, or the path of a file that holds it. */
export function readTls({ readFile, location }: StoreContext, settings: Tls): Tls {
  const refuse = (code: string, message: string): ConfigError => location.refuse(code, `has ${message}`);
  const entries = Object.entries(settings).filter(([, value]) => value);
  const tls: Tls = Object.fromEntries(
    entries.map(([name, value]) => {
      const pem = value.includes("-----BEGIN") ? value : attempt(() => readFile(value));
      if (!(pem instanceof ConfigError)) return [name, pem];
      // The message omits the path, which may really be a private key that has lost its first line.
      throw refuse("unreadable", `a tls.${name} whose file ${pem.problems[0]?.message}`);
    }),
  );
  if (!tls.cert !== !tls.key) throw refuse("invalid-location", "only one of tls.cert and tls.key");
  if (tls.ca !== undefined && !tls.ca.includes("CERTIFICATE-----"))
    throw refuse("unreadable", "a tls.ca that holds no PEM certificate");
  if (tls.cert && !unlessThrown(() => createSecureContext(tls)))
    throw refuse("unreadable", "a tls.cert and tls.key that are no matching, unencrypted PEM pair");
  return tls;
}
