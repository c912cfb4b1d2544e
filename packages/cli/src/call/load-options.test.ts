import { expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";

const config = `${IMPORTS}export const web = defineConfig("shop.server", v.object({ port: v.number() }));`;
const projectWith = (options: object, files = {}): string =>
  project({ "config.ts": config, "options.ts": `export default ${JSON.stringify(options)};`, ...files });

test("overrides that are keyed like the definitions reach check and print", async () => {
  const cwd = projectWith({ overrides: { web: { port: 81 } } });
  expect((await cli(cwd, "check config.ts --options options.ts")).status).toBe(0);
  expect((await cli(cwd, "print --schema config.ts --options options.ts")).out).toContain(
    "shop.server.port = 81  # overrides",
  );
});

test.for([
  { defaults: { "propbind.config.name": "shop" } },
  { locations: ["shop.*", "optional:shop-{profile}.*"] },
  { files: { "application.yml": "shop.server.port: 1", "application-prod.yml": "a: [" } },
])("--all-profiles finds a broken file with the options %j", async (options) => {
  const cwd = projectWith(options, { "shop.yml": "shop.server.port: 1", "shop-prod.yml": "a: [" });
  const { status, out } = await cli(cwd, "check config.ts --options options.ts --all-profiles");
  expect([status, out]).toEqual([1, expect.stringMatching(/^ok +default\n[\s\S]*-prod\.yml:1/)]);
});

test.for(["print", "embed --out files.js"])("%s refuses a wrong option by its name", async (command) => {
  for (const name of ["cwd", "loaders", "envPrefix"]) {
    const { status, err } = await cli(projectWith({ [name]: 3 }), `${command} --options options.ts`);
    expect([status, err]).toEqual([1, expect.stringContaining(`the option ${name} must be`)]);
  }
});

test.for(["print", "embed --out files.js"])(
  "%s takes an option that is false as not given",
  async (command) => {
    const cwd = projectWith({ cwd: false, loaders: false }, { "application.toml": "a = 1" });
    const { status, out } = await cli(cwd, `${command} --options options.ts`);
    expect([status, out]).toEqual([0, expect.stringContaining("application.toml")]);
  },
);
