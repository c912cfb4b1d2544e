import fc from "fast-check";
import { expect, test } from "vitest";
import { expectOnlyConfigErrors } from "../../../tooling/testing/arbitrary-text.ts";
import { problemsOf } from "../../../tooling/testing/failure.ts";
import { canonicalKey, PropertyName, spellingsOf, toEnvName, toKebabCase } from "./index.ts";

const TOKENS = [..."aB1.[]-_ é$"];

test.for([
  ["dataSource", "data-source"],
  ["Mail.host_name[Key]", "mail.host-name[Key]"],
  ["mail.", "mail"],
])("the name %s is refused with the spelling %s", ([name, right]) => {
  expect(problemsOf(() => PropertyName.of(name))[0].hint).toContain(`Write ${right}.`);
});

test("canonical keys are equal exactly when the names are", () => {
  const key = fc.string({ unit: fc.constantFrom(...TOKENS), maxLength: 4 });
  const property = fc.property(key, key, (a, b) => {
    expect(canonicalKey(a) === canonicalKey(b)).toBe(PropertyName.adapt(a).equals(PropertyName.adapt(b)));
  });
  fc.assert(property, {
    seed: 1,
    numRuns: 5000,
    examples: [
      ["a.b", "A[b]"],
      ["a[b.c]", "a.b.c"],
    ],
  });
});

test("arbitrary text throws nothing but a ConfigError", () => {
  expectOnlyConfigErrors(TOKENS, (text) => [
    spellingsOf(text),
    `${PropertyName.adapt(text)}`,
    PropertyName.of(text),
  ]);
});

test("fields and enum constants become kebab case", () => {
  expect(["READ_ONLY", "TLS_V1_2", "größeÄnderung", "_id"].map(toKebabCase)).toEqual([
    "read-only",
    "tls-v1-2",
    "größe-änderung",
    "id",
  ]);
});

test("a name has its variable and its usual spellings", () => {
  expect([toEnvName(PropertyName.of("pools[0].max-size")), toEnvName("level[com.acme]")]).toEqual([
    "POOLS_0_MAX_SIZE",
    "LEVEL_COM_ACME",
  ]);
  expect(spellingsOf("mail.hostName")).toEqual([
    "mail.host-name",
    "mail.hostName",
    "mail.host_name",
    "MAIL_HOST_NAME",
  ]);
  expect(spellingsOf("port")).toEqual(["port", "PORT"]);
});
