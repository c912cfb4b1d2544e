// What was written against a release must keep working. Add to these files at a release; never edit them.
import { readdirSync } from "node:fs";
import { testExamples } from "../testing/examples.ts";

const paths = readdirSync(new URL("examples", import.meta.url), { recursive: true });
testExamples(paths.filter((path) => path.endsWith(".md")).map((path) => `tooling/released/examples/${path}`));
