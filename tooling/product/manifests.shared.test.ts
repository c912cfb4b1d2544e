// Every container of other people's manifests.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { composeVariables, yaml } from "../testing/compose.ts";
import { ROOT } from "../testing/install.ts";
import { variablesOf } from "../testing/manifests.ts";

const folderOf = (name) => join(ROOT, "../shared/manifests", name);

test.for([
  ["n8n-compose", ["docker-compose.yml"]],
  ["node-express-boilerplate", ["docker-compose.yml", "docker-compose.prod.yml"]],
])("each service of %s gets what Compose gives it", ([name, files]) => {
  const services = Object.entries(composeVariables(folderOf(name), files, {}));
  expect(services.length).toBeGreaterThan(1);
  for (const [service, variables] of services)
    expect(variablesOf(folderOf(name), files, service)).toEqual(variables);
});

test.for(["microservices-demo", "n8n-kubernetes"])(
  "each container of %s gets what a plain reading gives it",
  (name) => {
    const cwd = folderOf(name);
    const files = readdirSync(cwd);
    const resources = files.flatMap((file) =>
      yaml.parseAllDocuments(readFileSync(join(cwd, file), "utf8")).map((one) => one.toJS()),
    );
    const fromSecret = ({ name: secret, key }) =>
      resources.find((one) => one?.kind === "Secret" && one.metadata.name === secret).stringData[key];
    const deployments = resources.filter((one) => one?.kind === "Deployment");
    expect(deployments.length).toBeGreaterThan(1);
    for (const { metadata, spec } of deployments) {
      const { containers, initContainers = [] } = spec.template.spec;
      for (const { name: container, env = [] } of [...containers, ...initContainers]) {
        const entries = env.map((one) => [
          one.name,
          one.valueFrom ? fromSecret(one.valueFrom.secretKeyRef) : one.value,
        ]);
        expect(variablesOf(cwd, files, `${metadata.name}/${container}`)).toEqual(Object.fromEntries(entries));
      }
    }
  },
);
