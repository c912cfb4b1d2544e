import { expect, test } from "vitest";
import { matchesProfiles } from "./conditions.ts";

test.for([
  ["prod & (eu | !us)", true],
  ["prod & !(eu | us)", false],
  ["!!prod", true],
])("%s is %s for prod and eu", ([expression, matches]) => {
  expect(matchesProfiles(expression, ["prod", "eu"])).toBe(matches);
});

test.for(["(prod", "prod)", "prod &", "prod & eu | us", "()", "(".repeat(100_000)])(
  "expression %# is malformed",
  (expression) => expect(matchesProfiles(expression, ["prod"])).toBeUndefined(),
);
