/**
 * The files that Node reads only when it first needs something of them, each with the folders and files of `packages/`
 * that it holds. All else is in the one file that every start parses.
 */
export const LATE_FILES: Readonly<Record<string, readonly string[]>> = {
  // What only a problem, a warning or a tool needs.
  report: files({
    problems: ["report", "masking"],
    sources: ["text/syntax-frame"],
    validation: ["valibot/describe-issue"],
    "yaml-loader": ["refusals"],
  }),
  tell: files({
    binder: [
      "tell/",
      "shape/secret-shapes",
      "shape/members",
      "walk/issues",
      "walk/fallback",
      "walk/list-failures",
      "walk/section-text",
      "walk/run-handlers",
    ],
    environment: ["typos/describe-no-file"],
  }),
  doubts: files({ binder: ["check/doubts/"] }),
  checks: files({
    binder: [
      "check/notes",
      "check/unknown-keys",
      "check/unused-variables",
      "check/leaves",
      "check/split-keys",
      "check/hidden-test-values",
      "check/ignored-warnings",
    ],
  }),
  typos: files({ names: ["typos"], environment: ["typos/", "profiles/known-profiles"] }),

  // What only some schemas need.
  valibot: files({ validation: ["valibot/", "schemas/transformed"] }),
  zod3: files({ validation: ["zod/zod3-node"] }),
  preprocess: files({
    validation: ["zod/preprocess-shape", "zod/pipe-node", "zod/as-written"],
    binder: ["walk/bind-preprocessed"],
  }),
  deprecated: files({ binder: ["select/deprecated-keys"] }),
  zod: files({ validation: ["zod/", "keywords"] }),
  "json-schema": files({ validation: ["json-schema/"] }),
  fields: files({
    binder: ["select/own-variables", "select/secret-file", "select/switched-off", "shape/class-shape"],
    validation: ["compose-shapes", "schemas-within", "standard-schema", "schemas/convert-input"],
    converters: ["enum-converter", "parse-nanos", "refusal"],
  }),
  values: files({
    binder: ["shape/instance-shape"],
    config: ["locks", "overrides", "validators"],
    converters: ["date-converter", "ip-address-converter", "number-locale", "same-value", "url-converter"],
  }),
  sections: files({
    binder: [
      "walk/bind-map",
      "walk/bind-any",
      "select/map-entries",
      "select/written-keys",
      "select/json-members",
      "select/inherited-nodes",
      "select/service-links",
    ],
    sources: ["text/exact-json"],
  }),
  unions: files({
    binder: ["walk/bind-union", "walk/union-options", "walk/variant-options"],
  }),

  // What only some files and flags need.
  rare: files({ binder: ["select/negations", "select/mend-pem"] }),
  placeholders: files({ sources: ["placeholders/"], binder: ["select/placeholders"] }),
  control: files({
    environment: [
      "control/bind-control",
      "control/cloud-platform",
      "control/inline-json",
      "locations/conditions",
      "locations/location",
      "locations/other-locations",
      "profiles/profile-groups",
      "profiles/misplaced-profiles",
      "profiles/test-profile",
      "layout",
      "files/config-tree",
      "files/given-files",
    ],
    sources: ["control-keys", "built-in/object-variables"],
  }),
  bytes: files({ sources: ["text/decode-text", "text/windows-path"] }),
  yaml: files({ "yaml-loader": ["yaml/"] }),
  json: files({ "yaml-loader": ["json/"] }),
  dotenv: files({ "dotenv-loader": ["reader/"], sources: ["text/assignments"] }),
  properties: files({ "properties-loader": ["reader/"] }),
};

/** The paths from `packages/` of some sources of some packages. A name that ends in `/` is a folder. */
function files(byPackage: Readonly<Record<string, readonly string[]>>): string[] {
  return Object.entries(byPackage).flatMap(([name, paths]) =>
    paths.map((path) => `${name}/src/${path}${path.endsWith("/") ? "" : ".ts"}`),
  );
}
