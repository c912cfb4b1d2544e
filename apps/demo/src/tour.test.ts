import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { tour } from "./tour.ts";

test("the tour shows the config, inherited data sources, an override and a report, and no secret", () => {
  const lines = [];
  tour(fileURLToPath(new URL("..", import.meta.url)), (text) => lines.push(text));
  const output = lines.join("\n");
  expect(output).toContain('"hostName": "localhost"');
  expect(output).toContain(
    '"jdbcUrl":"postgres://localhost/orders","username":"shop","password":"******","maxPoolSize":10,"idleTimeout":"10m"',
  );
  expect(output).toContain(
    '"jdbcUrl":"postgres://localhost/reports","username":"shop","password":"******","maxPoolSize":2,"idleTimeout":"1m"',
  );
  expect(output).toContain("mail.port is 2525, from MAIL_PORT");
  expect(output).toContain("Invalid configuration: 4 problems (active profiles: broken)");
  expect(output).not.toContain("for-development-only");
});
