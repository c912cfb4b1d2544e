import { expect, test } from "vitest";
import { cli, project } from "../../../../tooling/testing/cli.ts";

const FILES = {
  "application.yml": "id: ${random.uuid}\nurl: http://${host:none}\napi-key: same",
  "application-dev.yml": "maxSize: 1\nto: [a, b]\npassword: x",
  "application-prod.yml": "max-size: 1\nto: [a]\npassword: y\nhost: h",
};

test("changed, added and removed values are shown, and spellings and random values are no difference", async () => {
  expect((await cli(project(FILES), "diff dev prod")).out).toBe(`--- dev
+++ prod
+ host = h  # application-prod.yml:4:7
- password = ******  # application-dev.yml:3:11
+ password = ******  # application-prod.yml:3:11
- to[1] = b  # application-dev.yml:2:9
- url = http://none  # application.yml:2:6
+ url = http://h  # application.yml:2:6

4 differences
`);
});

test("a side may have several profiles, or none whatever the variables say", async () => {
  const { out } = await cli(project(FILES), "diff default dev,prod --reveal", { NODE_ENV: "prod" });
  expect(out).toContain("+ password = y");
});

test("a misspelled profile gets a warning", async () => {
  const { out, err } = await cli(project(FILES), "diff default prdo");
  expect(out).toBe("default and prdo have the same values\n");
  expect(err).toBe(
    "warning: the profile prdo has no file or document [unknown-profile]\n  These have: dev, prod.\n",
  );
});
