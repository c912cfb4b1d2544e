import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { SHIPPED } from "./testing/shipped.ts";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** Tests import the workspace's sources, so they need no build. */
const alias = [
  // pnpm installs Nest once for each set of its peers, and injection goes by the identity of classes.
  {
    find: /^@nestjs\/(?:core|common)$/,
    replacement: `${fileURLToPath(new URL("node_modules", import.meta.url))}/$&`,
  },
  { find: /^@propbind\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@propbind\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^propbind$/, replacement: `${packages}/propbind/src/index.ts` },
  { find: /^propbind\/([\w-]+)$/, replacement: `${packages}/propbind/src/$1.ts` },
];

const project = (name: string, include: string[], exclude: string[] = []) => ({
  resolve: { alias },
  test: { name, include, exclude: ["**/node_modules/**", ...exclude], testTimeout: 60_000 },
});

/** The corpus and the secret tests once more, with `propbind` as the tarball's minified build. */
const shipped = (name: string, extension: string) => ({
  resolve: {
    alias: [
      { find: /^propbind$/, replacement: `${SHIPPED}/propbind.${extension}` },
      { find: /^propbind\/metadata$/, replacement: `${SHIPPED}/propbind-metadata.${extension}` },
      ...alias,
    ],
  },
  test: {
    ...project(name, ["tooling/conformance/conformance.test.ts", "**/*secrets.test.ts"]).test,
    globalSetup: "tooling/testing/shipped.ts",
  },
});

/** The tarball under the tools that teams deploy with. They are installed first, and some take minutes. */
const deployment = {
  test: {
    ...project("deployment", ["tooling/deployment/*.integration.test.ts"]).test,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    globalSetup: "tooling/deployment/tools.ts",
  },
};

const SLOW = ["**/*.integration.test.ts", "**/*.shared.test.ts"];

/** The tests that need the build: they run the tarballs or the demo's command. */
const BUILT = ["tooling/product/*.test.ts", "tooling/released/*.test.ts", "apps/demo/src/generated.test.ts"];

/** The tests that replace a module or a global, and so need their own copy of the sources. */
const MOCKING = [
  "packages/converters/src/secret.test.ts",
  "packages/environment/src/files/disk.test.ts",
  "packages/live/src/stores/http-request.test.ts",
  "packages/live/src/watch/settled-readings.test.ts",
  "packages/problems/src/config-error.test.ts",
  "packages/sources/src/text/decode-text.test.ts",
  "tooling/nest/from-class.test.ts",
  "tooling/schemas/zod.test.ts",
];

const unit = project("unit", ["**/*.test.ts"], [...SLOW, ...BUILT, ...MOCKING]);

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      // The sources keep no state but caches, so the files can share one import of them.
      { ...unit, test: { ...unit.test, isolate: false } },
      project("unit-mocking", MOCKING),
      project("product", BUILT, SLOW),
      shipped("shipped-import", "mjs"),
      shipped("shipped-require", "cjs"),
      project("integration", ["**/*.integration.test.ts"], ["tooling/deployment/**"]),
      deployment,
      project("shared", ["**/*.shared.test.ts"]),
    ],
  },
});
