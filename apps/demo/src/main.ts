import { fileURLToPath } from "node:url";
import { serve } from "./serve.ts";
import { tour } from "./tour.ts";

const cwd = fileURLToPath(new URL("..", import.meta.url));

if (process.argv.includes("--serve")) await serve({ cwd }, console.log);
else tour(cwd, console.log);
