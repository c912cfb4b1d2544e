import type { RequestListener } from "node:http";
import type { Environment } from "propbind";
import { configpropsListener } from "propbind/metadata";
import * as definitions from "./config.ts";

/** Serves the running configuration. A service that others can reach needs a login here. */
export function createConfigprops(environment: () => Environment): RequestListener {
  const listener = configpropsListener(definitions, { environment });
  return (request, response) => {
    // Listening on loopback is not enough: a web page can point its own host name at 127.0.0.1.
    if (/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(request.headers.host ?? "")) listener(request, response);
    else response.writeHead(403).end();
  };
}
