import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** Tests import the workspace's sources, so they need no build. */
const alias = [
  { find: /^@propbind\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^propbind$/, replacement: `${packages}/propbind/src/index.ts` },
  { find: /^propbind\/(\w+)$/, replacement: `${packages}/propbind/src/$1.ts` },
];

const project = (name: string, include: string[], exclude: string[] = []) => ({
  resolve: { alias },
  test: { name, include, exclude: ["**/node_modules/**", ...exclude], testTimeout: 60_000 },
});

export default defineConfig({
  test: {
    projects: [
      project("unit", ["**/*.test.ts"], ["**/*.integration.test.ts", "**/*.shared.test.ts"]),
      project("integration", ["**/*.integration.test.ts"]),
      project("shared", ["**/*.shared.test.ts"]),
    ],
  },
});
