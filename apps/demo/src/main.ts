import { fileURLToPath } from "node:url";
import { checkDeployment } from "./check-deployment.ts";
import { serve } from "./serve.ts";
import { tour } from "./tour.ts";

const cwd = fileURLToPath(new URL("..", import.meta.url));

if (process.argv.includes("--serve")) await serve({ cwd }, console.log);
else {
  tour(cwd, console.log);
  console.log("\n== A mistake in a deployment, caught before it rolls out\n");
  console.log(checkDeployment(cwd, "compose.yml", "compose.broken.yml"));
  console.log("To serve HTTP: npm run demo -- --serve");
}
