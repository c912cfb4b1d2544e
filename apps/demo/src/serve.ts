import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type EnvironmentOptions, loadConfig, loadEnvironment, PropertyMapper } from "propbind";
import * as definitions from "./config.ts";
import { createDataSources } from "./data-sources.ts";
import { createLog } from "./logger.ts";

/** Starts the service on loopback. */
export async function serve(options: EnvironmentOptions, write: (line: string) => void): Promise<Server> {
  const environment = loadEnvironment(options);
  const config = loadConfig(definitions, { environment });
  const dataSources = createDataSources(environment);
  const log = createLog(() => config.logging.level, write);

  const server = createServer((request, response) => {
    log("shop.http", "debug", `${request.method} ${request.url}`);
    if (Number(request.headers["content-length"]) > config.server.maxBodySize.toBytes()) {
      response.writeHead(413).end();
    } else if (request.url === "/") {
      const status = { profiles: environment.activeProfiles, mail: config.mail, dataSources };
      response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(status));
    } else response.writeHead(404).end();
  });
  PropertyMapper.from(config.server.requestTimeout)
    .as((timeout) => timeout.toMillis())
    .to((millis) => Object.assign(server, { requestTimeout: millis, headersTimeout: millis }));

  await new Promise<void>((listening, failed) =>
    server.once("error", failed).listen(config.server.port, "127.0.0.1", listening),
  );
  log("shop.http", "info", `listening on http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return server;
}
