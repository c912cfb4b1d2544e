import { inspect } from "node:util";
import { ConfigError, loadConfig, loadEnvironment } from "propbind";
import * as definitions from "./config.ts";
import { createDataSources } from "./data-sources.ts";

/** Shows the bound config, an override, and the report for a broken profile. */
export function tour(cwd: string, print: (text: string) => void): void {
  const { server, mail, logging, datasource } = loadConfig(definitions, { cwd });
  print("== The bound config\n");
  print(JSON.stringify({ server, mail, logging }, undefined, 2));

  print("\n== The data sources, which inherit from the default one\n");
  for (const source of createDataSources(datasource)) print(JSON.stringify(source));

  print("\n== An override: MAIL_PORT=2525, with the profile prod\n");
  const overridden = loadEnvironment({ cwd, env: { MAIL_PORT: "2525" }, argv: [], profiles: ["prod"] });
  const { winner, shadowed } = overridden.explain("mail.port");
  print(
    `mail.port is ${inspect(loadConfig(definitions, { environment: overridden }).mail.port)}, from ${winner?.origin.resource}`,
  );
  for (const { value, origin } of shadowed)
    print(`it shadows ${value}, from ${origin.resource}:${origin.line}`);

  print("\n== The report for the profile broken\n");
  try {
    loadConfig(definitions, { cwd, env: {}, argv: [], profiles: ["broken"] });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    print(error.message);
  }
}
