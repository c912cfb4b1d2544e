import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../../../tooling/testing/folder.ts";

/** Makes `ca`, and from it `server` for 127.0.0.1, `client` with no CN and `named` with one: each a .pem and a .key. */
export function certificates() {
  const cwd = folder();
  function issue(name: string, subject: string, more: readonly string[]): void {
    const key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-keyout", `${name}.key`];
    const args = ["req", "-x509", "-days", "2", ...key, "-out", `${name}.pem`, "-subj", subject, ...more];
    execFileSync("openssl", args, { cwd, stdio: "pipe" });
  }
  const signed = ["-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "basicConstraints=CA:FALSE"];
  issue("ca", "/CN=test", []);
  issue("server", "/O=server", [...signed, "-addext", "subjectAltName=IP:127.0.0.1"]);
  issue("client", "/O=client", signed);
  issue("named", "/CN=shop", signed);
  const path = (name: string): string => join(cwd, name);
  return { path, text: (name: string): string => readFileSync(path(name), "utf8") };
}
