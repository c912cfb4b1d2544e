import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "@propbind/problems";
import { describe, expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";
import { initialized } from "../../../../tooling/testing/init.ts";
import { pod, resource, service } from "../../../../tooling/testing/manifests.ts";

const CONFIG = `${IMPORTS}export const app = defineConfig("app", v.object({
  port: v.pipe(v.number(), v.maxValue(99)), key: secret(v.pipe(v.string(), v.minLength(8))) }));`;
const PORT = '{name: APP_PORT, value: "80"}';
const WRONG_PORT = '{name: APP_PORT, value: "8080"}';
const KEY = "{name: APP_KEY, value: long-enough}";
const fromSecret = (name) => `{name: ${name}, valueFrom: {secretKeyRef: {name: keys, key: main}}}`;
const mounted = (mount, volume) => [
  `workingDir: /app\nvolumeMounts: [{name: v, ${mount}}]`,
  `volumes: [{name: v, ${volume}}]`,
];

async function run(manifest, { line = "check config.ts", files, env } = {}) {
  const cwd = project({ "config.ts": CONFIG, "k.yml": manifest, ...files });
  const { status, out, err } = await cli(cwd, `${line} --manifest k.yml`, env);
  return { status, text: out + err };
}
const outcome = (status, pattern) => ({ status, text: expect.stringMatching(pattern) });

test.for([
  ["", pod(`env: [${PORT}, ${KEY}]`), "shop/web"],
  [" --service Deployment/shop", pod(`env: [${PORT}, ${KEY}]`), "Deployment/shop"],
  ["", service('environment: {APP_PORT: "80", APP_KEY: long-enough}'), "web"],
])("check%s names the container that it took, in each format: %#", async ([flag, manifest, name]) => {
  const textIn = async (format) =>
    (await run(manifest, { line: `check config.ts --format ${format}${flag}` })).text;
  for (const format of ["text", "github"])
    expect(await textIn(format)).toBe(`ok   default\n     in the container ${name}\n`);
  expect(JSON.parse(await textIn("json")).checks).toMatchObject([{ container: name }]);
});

describe("Kubernetes", () => {
  test("nothing of this machine counts, and --env is below the manifest", async () => {
    const local = { files: { ".env": "APP_KEY=long-enough" }, env: { APP_KEY: "long-enough" } };
    expect(await run(pod(`env: [${PORT}]`), local)).toEqual(outcome(1, /app\.key is missing.*k\.yml:8/s));
    const line = "check config.ts --env APP_KEY=long-enough --env APP_PORT=8080";
    expect((await run(pod(`env: [${PORT}]`), { line })).status).toBe(0);
  });

  test.for([
    ["long-enough", "", outcome(0, /^ok +default$/m)],
    ["short", "", outcome(1, /1 problem.*app\.key.*8 characters/s)],
    ["short", ", {serviceAccountToken: {path: token}}", outcome(1, /1 problem, not checked: the volume v/)],
  ])("a projected volume has the files of all its sources: %s%s", async ([key, more, expected]) => {
    const sources = `{configMap: {name: m}}, {secret: {name: keys, items: [{key: main, path: app/key}]}}${more}`;
    const manifest =
      pod(...mounted("mountPath: /etc/shop", `projected: {sources: [${sources}]}`)) +
      resource("ConfigMap", "m", 'data: {app.port: "80"}') +
      resource("Secret", "keys", `stringData: {main: ${key}}`);
    const files = { "application.yml": "propbind.config.import: configtree:/etc/shop/" };
    expect(await run(manifest, { files })).toEqual(expected);
  });

  test.for([
    ["", outcome(1, /the volume v has no key other/)],
    [", optional: true", outcome(0, /^ok /)],
  ])(
    "a subPath that its ConfigMap lacks is a problem, unless that is optional: %j",
    async ([more, expected]) => {
      const [mount, volume] = mounted("mountPath: /etc/a, subPath: other", `configMap: {name: m${more}}`);
      const manifest =
        pod(`env: [${PORT}, ${KEY}]\n${mount}`, volume) + resource("ConfigMap", "m", "data: {a: b}");
      expect(await run(manifest)).toEqual(expected);
    },
  );

  test("a config file in a Secret that sops has encrypted is not checked", async () => {
    const manifest =
      pod(...mounted("mountPath: /app/config", "secret: {secretName: s}")) +
      resource("Secret", "s", "stringData: {application.yml: 'ENC[AES256_GCM,data:a]'}\nsops: {version: 3}");
    expect(await run(manifest)).toEqual(outcome(0, /not checked: an encrypted Secret/));
  });

  test("a Secret's data that Helm has not rendered is called that, and not bad base64", async () => {
    const manifest =
      pod(`env: [${fromSecret("APP_KEY")}]`) +
      resource("Secret", "keys", 'data: {main: "{{ .Values.key }}"}');
    expect(await run(manifest)).toEqual(outcome(2, /Helm template that has not been rendered/));
  });

  test("print warns of what is wrong with the manifest itself", async () => {
    const manifest = pod(`env: [${fromSecret("APP_KEY")}]`) + resource("Secret", "keys", "data: {}");
    expect((await run(manifest, { line: "print" })).text).toContain("the Secret keys has no key main");
  });

  test("a manifest past the limit is refused, from a file and from the standard input", async () => {
    const manifest = `${pod("")}#${"x".repeat(LIMITS.fileBytes)}`;
    expect(await run(manifest)).toEqual(outcome(2, /k\.yml is larger than the limit/));
    const { err } = await cli(
      project({ "config.ts": CONFIG }),
      "check config.ts --manifest -",
      {},
      false,
      manifest,
    );
    expect(err).toContain("stdin is larger than the limit");
  });

  test("a problem points to its line in every format", async () => {
    const manifest = pod(`env:\n- ${KEY}\n- name: APP_PORT\n  value: "8080"`);
    const inFormat = (format) => run(manifest, { line: `check config.ts --format ${format}` });
    expect(await inFormat("text")).toEqual(outcome(1, /k\.yml:12:20/));
    expect(await inFormat("github")).toEqual(outcome(1, /::error file=k\.yml,line=12,col=20/));
    expect(JSON.parse((await inFormat("json")).text).checks[0].problems[0].origin).toMatchObject({
      resource: "k.yml",
      line: 12,
    });
  });

  test("the manifest chooses the profile and the platform, and gives the arguments", async () => {
    const files = {
      "application-eu.yml": "spring.config.activate.on-cloud-platform: kubernetes\napp.key: short",
    };
    const manifest = pod(
      "env: [{name: NODE_ENV, value: eu}]\ncommand: [node, -r, ./otel.js, --app.key=nodes-own, a.js]\nargs: [--app.port=8080]",
    );
    expect(await run(manifest, { files })).toEqual(
      outcome(1, /2 problems(?=.*application-eu\.yml:2)(?=.*k\.yml:11)/s),
    );
  });

  test.for(["[env, APP_PORT=80, node, a.js]", '[sh, -c, "APP_PORT=80 node a.js"]'])(
    "a variable that %s sets is not checked, and only its own field may be missing",
    async (command) => {
      const withKey = await run(pod(`env: [${KEY}]\ncommand: ${command}`));
      expect(withKey).toEqual(outcome(0, /not checked: APP_PORT in the command/));
      expect(await run(pod(`command: ${command}`))).toEqual(outcome(1, /1 problem.*app\.key is missing/s));
    },
  );

  test.for([
    ["80", 1],
    ['"80"', 0],
  ])("a ConfigMap's value %s has the status %s under --strict", async ([value, status]) => {
    const manifest =
      pod(`env: [${KEY}]\nenvFrom: [{configMapRef: {name: m}}]`) +
      resource("ConfigMap", "m", `data: {APP_PORT: ${value}}`);
    expect((await run(manifest, { line: "check config.ts --strict" })).status).toBe(status);
  });

  test.for(["|", "&own |", "!!str |"])(
    "a mounted file after %s has its lines in the manifest",
    async (start) => {
      const [mount, volume] = mounted("mountPath: /app/config", "configMap: {name: m}");
      const data = `data:\n  application.yml: ${start}\n    app:\n      port: 8080`;
      const manifest = pod(`env: [${KEY}]\n${mount}`, volume) + resource("ConfigMap", "m", data);
      const line = manifest.split("\n").indexOf("      port: 8080") + 1;
      expect((await run(manifest)).text).toContain(`k.yml:${line}:13`);
    },
  );

  test("an application that loads with argv: [] gets none of the flags", async () => {
    const setting = {
      line: "check config.ts --options own.ts",
      files: { "own.ts": "export default { argv: [] };" },
    };
    const withFlag = (flag, env) => run(pod(`env: [${env}]\nargs: [${flag}]`), setting);
    expect(await withFlag("--app.port=80", KEY)).toEqual(outcome(1, /app\.port is missing/));
    expect((await withFlag("--app.port", `${KEY}, ${PORT}`)).status).toBe(0);
  });

  test.for([
    ["[npm, start, --app.port=80]", outcome(1, /app\.port is missing/)],
    ["[npm, start, --, --app.port=80]", outcome(0, /^ok +default\n/)],
    ['[bash, -lc, "node a.js --app.port=80"]', outcome(0, /not checked: a flag in the shell's command/)],
  ])("the flag in %s counts only if it reaches the application", async ([command, expected]) => {
    expect(await run(pod(`env: [${KEY}]\ncommand: ${command}`))).toEqual(expected);
  });

  test.for([
    ["/app/config/production.json", true],
    ["/etc/otel/config/rules.json", false],
  ])("whether a mount at %s needs the working folder to be known is %s", async ([path, isNeeded]) => {
    const mount = `env: [${KEY}, {name: NODE_ENV, value: production}]\nvolumeMounts: [{name: v, mountPath: ${path}, subPath: a}]`;
    const manifest =
      pod(mount, "volumes: [{name: v, configMap: {name: m}}]") +
      resource("ConfigMap", "m", "data: {a: '{}'}");
    const files = {
      "config/default.json": '{ "app": { "port": 80 } }',
      "own.ts": 'export default { locations: ["config/default.json", "optional:config/{profile}.json"] };',
    };
    const { status, text } = await run(manifest, { line: "check config.ts --options own.ts", files });
    expect([status, text.includes("--env PWD")]).toEqual([0, isNeeded]);
  });

  test("a mounted file hides the image's folder, and has its lines in the manifest", async () => {
    const [mount, volume] = mounted(
      "mountPath: /app/config",
      "configMap: {name: m, items: [{key: a, path: application.yml}]}",
    );
    const manifest =
      pod(mount, volume) + resource("ConfigMap", "m", "data:\n  a: |\n    app:\n      port: 8080");
    const files = { "config/application.properties": "app.key=long-enough" };
    expect(await run(manifest, { files })).toEqual(
      outcome(1, /(?=.*k\.yml:19:13)(?=.*app\.key is missing)/s),
    );
  });

  test("without a working folder, a mounted config file is not checked until --env states one", async () => {
    const manifest =
      pod("volumeMounts: [{name: v, mountPath: /app/config}]", "volumes: [{name: v, configMap: {name: m}}]") +
      resource("ConfigMap", "m", 'data: {application.yml: "app: {port: 8080, key: long-enough}"}');
    expect(await run(manifest)).toEqual(outcome(0, /not checked: .*--env PWD/));
    expect(await run(manifest, { line: "check config.ts --env PWD=/app" })).toEqual(outcome(1, /8080/));
  });

  test("a subPath leaves the image's other files", async () => {
    const [mount, volume] = mounted(
      "mountPath: /app/config/application.yml, subPath: a",
      "configMap: {name: m}",
    );
    const manifest = pod(mount, volume) + resource("ConfigMap", "m", 'data: {a: "app.port: 1"}');
    expect(
      (await run(manifest, { files: { "config/application.properties": "app.key=long-enough" } })).status,
    ).toBe(0);
  });

  test.for([
    pod(`env: [${PORT}, ${fromSecret("APP_KEY")}]`),
    pod(`env: [${fromSecret("APP_PORT")}, ${KEY}]`),
    pod(`env: [${fromSecret("A")}, {name: APP_PORT, value: $(A)}, ${KEY}]`),
    pod(
      `env: [${PORT}, {name: APP_KEY_FILE, value: /keys/main}]\nvolumeMounts: [{name: v, mountPath: /keys}]`,
      "volumes: [{name: v, secret: {secretName: keys}}]",
    ),
  ])("a value that the input lacks is listed, and no problem: %#", async (manifest) => {
    expect(await run(manifest, { line: "check config.ts --strict" })).toEqual(
      outcome(0, /not checked: app\./),
    );
  });

  test("a misspelt variable gets its hint, though its value is not in the input", async () => {
    const files = { "application.yml": "app.port: 1" };
    expect(await run(pod(`env: [${fromSecret("APP_PROT")}, ${KEY}]`), { files })).toEqual(
      outcome(0, /Did you mean APP_PORT/),
    );
  });

  test.for([
    `env: [${fromSecret("PROPBIND_PROFILES_ACTIVE")}]`,
    'command: [sh, -c, "node a.js --app.port=1"]',
  ])("with `%s`, a missing field is a warning", async (container) =>
    expect(await run(pod(container))).toEqual(outcome(0, /maybe-missing/)),
  );

  test.for([
    [`env: [${WRONG_PORT}, ${fromSecret("PROPBIND_PROFILES_ACTIVE")}]`, "PROPBIND_PROFILES_ACTIVE"],
    [
      `env: [${WRONG_PORT}, ${fromSecret("S")}]\nargs: [--spring.profiles.active=$(S)]`,
      "--spring.profiles.active",
    ],
    [
      `env: [${WRONG_PORT}, ${fromSecret("S")}]\nargs: [--propbind.application.json=$(S)]`,
      "--propbind.application.json",
    ],
  ])("an unseen value that would steer the load leaves the rest checked: %#", async ([container, name]) =>
    expect(await run(pod(container))).toEqual(
      outcome(1, new RegExp(`not checked: .*${name}\\n.*at most 99`, "s")),
    ),
  );

  test.for([
    ["propbind.profiles.active: ${S}", `env: [${fromSecret("S")}, ${PORT}, ${KEY}]`],
    ["propbind.config.import: ${S}.yml", `env: [${fromSecret("S")}, ${PORT}, ${KEY}]`],
    ["propbind.config.import: configserver:${S}", `env: [${fromSecret("S")}, ${PORT}, ${KEY}]`],
    ["propbind.config.import: ${S}.yml", `env: [${PORT}, ${KEY}]\nenvFrom: [{secretRef: {name: keys}}]`],
  ])("a load that an unseen value stops is no success: %j", async ([text, container]) => {
    const files = { "application.yml": text };
    expect(await run(pod(container), { files })).toEqual(
      outcome(1, /application\.yml:1.*Nothing was checked/s),
    );
  });

  test("--profile, or the Secret itself, lets such a load go on", async () => {
    const files = {
      "application.yml": "propbind.profiles.active: ${S}",
      "application-eu.yml": "app.port: 1",
    };
    const manifest = pod(`env: [${fromSecret("S")}, ${KEY}]`);
    expect((await run(manifest, { files, line: "check config.ts --profile eu" })).status).toBe(0);
    expect(
      (await run(manifest + resource("Secret", "keys", "stringData: {main: eu}"), { files })).status,
    ).toBe(0);
  });

  test("with node-config's options, an unseen NODE_CONFIG leaves the rest checked, and an unseen NODE_ENV needs --profile", async () => {
    const { cwd } = await initialized({ "config/default.json": '{"app":{"port":1}}' });
    const check = async (variable, flags = "") => {
      writeFileSync(join(cwd, "k.yml"), pod(`env: [${fromSecret(variable)}]`));
      return cli(cwd, `check config.ts --options config.ts --manifest k.yml ${flags}`.trim());
    };
    expect(await check("NODE_CONFIG")).toMatchObject({
      status: 0,
      out: expect.stringContaining("NODE_CONFIG"),
    });
    expect(await check("NODE_ENV")).toMatchObject({
      status: 1,
      out: expect.stringContaining("Nothing was checked"),
    });
    expect((await check("NODE_ENV", "--profile production")).status).toBe(0);
    writeFileSync(join(cwd, "config/default.json"), '{"app":{"port":"many"}}');
    expect(await check("NODE_CONFIG")).toMatchObject({
      status: 1,
      out: expect.stringContaining("must be a number"),
    });
  });

  test("an unseen value that a file's placeholder takes is listed", async () => {
    const files = { "application.yml": "app.port: ${P}" };
    expect(await run(pod(`env: [${fromSecret("P")}, ${KEY}]`), { files })).toEqual(
      outcome(0, /not checked: app\.port, P/),
    );
  });

  test("a missing field is a warning only if an unseen envFrom could set it", async () => {
    const withPrefix = (prefix) =>
      run(pod(`env: [${PORT}]\nenvFrom: [{prefix: ${prefix}, secretRef: {name: keys}}]`));
    expect(await withPrefix("APP_")).toEqual(
      outcome(0, /app\.key\s+is missing, unless the Secret keys sets it/),
    );
    expect((await withPrefix("DB_")).status).toBe(1);
  });

  test("a missing field may be set by its section's own variable, in a Secret that the input lacks", async () => {
    const files = {
      "config.ts": `${IMPORTS}export const app = defineConfig("app", v.object({
        db: v.pipe(v.object({ user: v.string() }), field({ env: "PG_LOGIN" })) }));`,
    };
    const withPrefix = (prefix) =>
      run(pod(`envFrom: [{prefix: ${prefix}, secretRef: {name: keys}}]`), { files });
    expect(await withPrefix("PG_")).toEqual(outcome(0, /is missing, unless the Secret keys sets it/));
    expect((await withPrefix("MAIL_")).status).toBe(1);
  });

  test("a key that a given Secret lacks is a problem, and a near miss gets the hint", async () => {
    const manifest =
      pod(`env: [{name: APP_PROT, value: "1"}, ${fromSecret("APP_KEY")}]`) +
      resource("Secret", "keys", "data: {}");
    expect(await run(manifest)).toEqual(
      outcome(1, /the Secret keys has no key main.*Did you mean APP_PORT/s),
    );
  });

  test.for([
    "check config.ts",
    "check config.ts --format json",
    "print",
    "print --format env",
    "explain app.port",
    "explain app.name",
  ])("`%s` shows no value of a Secret", async (line) => {
    const [mount, volume] = mounted("mountPath: /app/config", "secret: {secretName: file}");
    const manifest =
      pod(
        `${mount}\nenv: [${fromSecret("APP_PORT")}, {name: B, value: x$(APP_PORT)}]\nargs: [--c=$(B)]`,
        volume,
      ) +
      resource("Secret", "keys", "data: {main: aHVudGVyMg==}") +
      resource("Secret", "file", 'stringData: {application.yml: "app.name: hunter2"}');
    const { text } = await run(manifest, { line });
    expect(text).toContain("******");
    expect(text).not.toMatch(/hunter2|aHVudGVyMg/);
    expect((await run(manifest, { line: "print --reveal" })).text).toMatch(/^b = xhunter2 +# k\.yml:11/m);
  });

  test("what sops has encrypted is not checked, as a variable or as a file", async () => {
    const [mount, volume] = mounted("mountPath: /keys", "secret: {secretName: keys}");
    const keys = resource(
      "Secret",
      "keys",
      'data: {main: "ENC[AES256_GCM,data:abc]"}\nsops: {version: 3.9.0}',
    );
    for (const key of [fromSecret("APP_KEY"), "{name: APP_KEY_FILE, value: /keys/main}"])
      expect(await run(pod(`env: [${PORT}, ${key}]\n${mount}`, volume) + keys)).toEqual(
        outcome(0, /not checked: app\.key/),
      );
  });

  test("a number without quotes gets a warning, since the cluster would refuse it", async () => {
    expect(await run(pod(`env: [{name: APP_PORT, value: 80}, ${KEY}]`))).toEqual(
      outcome(0, /APP_PORT\s+is a number or a boolean.*k\.yml:9/s),
    );
  });

  // Recorded from kubectl 1.34.
  test.for([
    ...["y", "N", "0x1F", "1_000", ".5", "+1", "1234e56"].map((text) => [text, true]),
    ...["1.2.3", "1:30", "12e345", "2024-01-01", '"y"'].map((text) => [text, false]),
  ])("that %s lacks quotes is %s", async ([value, lacks]) => {
    const { text } = await run(pod(`env: [${PORT}, ${KEY}, {name: OTHER, value: ${value} }]`));
    expect(/OTHER\s+is a number or a boolean/.test(text)).toBe(lacks);
  });

  test("a subPath that its ConfigMap lacks is a problem", async () => {
    const [mount, volume] = mounted("mountPath: /app/application.yml, subPath: b", "configMap: {name: m}");
    const manifest =
      pod(`env: [${PORT}, ${KEY}]\n${mount}`, volume) + resource("ConfigMap", "m", "data: {a: x}");
    expect(await run(manifest)).toEqual(outcome(1, /the volume v has no key b/));
  });

  test.for([
    "mountPath: /app/config",
    "mountPath: /app/application.yml, subPath: a",
    "mountPath: /app/application.json, subPath: a",
  ])("a missing field is only a warning beside a config volume that the input lacks: %s", async (place) => {
    const [mount, volume] = mounted(place, "configMap: {name: elsewhere}");
    expect(await run(pod(`env: [${PORT}]\n${mount}`, volume))).toEqual(
      outcome(0, /app\.key\s+is missing, unless the ConfigMap elsewhere sets it/),
    );
  });

  test("a check across fields is left out if it compares a value that the input lacks", async () => {
    const config = `${IMPORTS}export const app = defineConfig("app", v.pipe(
      v.object({ host: v.string(), peer: v.string() }), v.check(({ host, peer }) => host === peer, "must agree")));`;
    const check = (host) =>
      run(pod(`env: [${host}, {name: APP_PEER, value: a}]`), { files: { "config.ts": config } });
    expect(await check(fromSecret("APP_HOST"))).toEqual(outcome(0, /not checked: .*a check across app/));
    expect(await check("{name: APP_HOST, value: b}")).toEqual(outcome(1, /must agree/));
  });

  test("a profile that a Secret names is masked", async () => {
    const manifest =
      pod(`env: [${PORT}, ${KEY}, ${fromSecret("NODE_ENV")}]`) +
      resource("Secret", "keys", "stringData: {main: hunter2}");
    for (const line of ["check config.ts", "check config.ts --format json", "print", "explain app.port"]) {
      const { text } = await run(manifest, { line });
      expect(text).toContain("******");
      expect(text).not.toContain("hunter2");
    }
  });

  test.for([
    ["S", "propbind.config.import: ${S}.yml"],
    ["S", "propbind.profiles.active: ${S}!"],
    ["APP_KEY_FILE", ""],
  ])("a Secret's value is masked where it names a file or a profile: %j", async ([variable, text]) => {
    const manifest =
      pod(`env: [${PORT}, ${fromSecret(variable)}]`) +
      resource("Secret", "keys", "stringData: {main: hunter}");
    const result = await run(manifest, { files: { "application.yml": text } });
    expect(result).toEqual(outcome(1, /1 problem/));
    expect(result.text).not.toContain("hunter");
  });

  test("a wrong variable is a problem beside the unseen JSON of its section, and a missing one is not", async () => {
    const config = `${IMPORTS}export const app = defineConfig("app", v.object({ db: v.object({ port: v.number() }) }));`;
    const check = (more) =>
      run(pod(`env: [${fromSecret("APP_DB")}${more}]`), { files: { "config.ts": config } });
    expect(await check(", {name: APP_DB_PORT, value: abc}")).toEqual(outcome(1, /must be a number/));
    expect(await check("")).toEqual(outcome(0, /not checked: app\.db/));
  });

  test("a secret from a file that the input lacks is no problem, though its NAME_FILE is in the input", async () => {
    const files = { "config.ts": CONFIG.replace("minLength(8)", "minLength(32)") };
    const [mount, volume] = mounted("mountPath: /keys", "secret: {secretName: keys}");
    const manifest = pod(`env: [${PORT}, {name: APP_KEY_FILE, value: /keys/main}]\n${mount}`, volume);
    expect(await run(manifest, { files })).toEqual(outcome(0, /not checked: app\.key/));
  });

  test("of the application's envFiles, only those that are mounted are read", async () => {
    const [mount, volume] = mounted("mountPath: /app/keys.env, subPath: a", "configMap: {name: m}");
    const files = {
      "options.ts": 'export default { envFiles: ["keys.env", "local.env"] };',
      "local.env": "APP_PORT=8080",
    };
    const manifest =
      pod(mount, volume) + resource("ConfigMap", "m", 'data: {a: "APP_KEY=long-enough\\nAPP_PORT=1"}');
    expect((await run(manifest, { files, line: "check config.ts --options options.ts" })).status).toBe(0);
  });

  test("print lists what the input lacks", async () => {
    expect(await run(pod("envFrom: [{secretRef: {name: keys}}]"), { line: "print" })).toEqual(
      outcome(0, /^not checked: the Secret keys$/m),
    );
  });

  test("a Secret that was encoded with its line end gets the warning", async () => {
    const manifest =
      pod(`env: [${PORT}, ${fromSecret("APP_KEY")}]`) +
      resource("Secret", "keys", `data: {main: ${btoa("long-enough\n")}}`);
    expect(await run(manifest)).toEqual(outcome(0, /\[line-end\]\s+k\.yml:15/));
  });
});

describe("Compose", () => {
  test("beside include, only a service that is named and that the file has is checked", async () => {
    const manifest = service("environment: {APP_PORT: 80, APP_KEY: long-enough}", "include: [more.yml]");
    const refused = outcome(2, /k\.yml:5:10 includes further Compose files.*docker compose config/s);
    expect(await run(manifest)).toEqual(refused);
    expect(await run(manifest, { line: "check config.ts --service worker" })).toEqual(refused);
    expect((await run(manifest, { line: "check config.ts --service web" })).status).toBe(0);
  });
  test("a variable that interpolates to nothing is named, and a required one is a problem", async () => {
    expect(await run(service("environment: ['APP_PORT=${WEB_PORT}', 'APP_KEY=${KEY:?}']"))).toEqual(
      outcome(1, /KEY\s+is required here.*WEB_PORT\s+is not set in the shell/s),
    );
  });

  test("secrets, the command and a bound config file reach the load", async () => {
    const body =
      'working_dir: /app\ncommand: npm start -- "--app.port=8080"\nsecrets: [key]\nvolumes: ["./ops/a.yml:/app/application.yml:ro"]';
    const files = {
      "ops/a.yml": "spring.config.import: configtree:/run/secrets/\napp.key: ${key}\napp.prot: 1",
      "key.txt": "short\n",
    };
    const { text } = await run(service(body, "secrets:\n  key: {file: key.txt}"), { files });
    expect(text).toMatch(/(?=.*app\.port = "8080")(?=.*app\.key = \*{6})(?=.*ops\/a\.yml:3)/s);
  });

  test("a config may be written in place, and a secret may come from the shell", async () => {
    const body =
      "working_dir: /app\nenvironment: {APP_KEY_FILE: /run/secrets/key}\nsecrets: [key]\nconfigs: [{source: main, target: /app/application.yml}]";
    const manifest = service(
      body,
      "secrets:\n  key: {environment: KEY}\nconfigs:\n  main:\n    content: |\n      app:\n        port: 8080",
    );
    expect(await run(manifest, { env: { KEY: "short" } })).toEqual(
      outcome(1, /(?=.*k\.yml:14:15)(?=.*app\.key = \*{6})/s),
    );
    expect(await run(manifest)).toEqual(outcome(1, /1 problem, not checked: app\.key/));
  });

  test.for([
    ["secrets: [other]", /the secret other is not defined\s+k\.yml:5/],
    ["env_file: none.env", /the env_file none\.env does not exist\s+k\.yml:5/],
  ])("what a service names and the project lacks is a problem: %s", async ([body, pattern]) => {
    const manifest = service(`environment: {APP_PORT: 1, APP_KEY: long-enough}\n${body}`);
    expect(await run(manifest)).toEqual(outcome(1, pattern));
  });

  test("a volume beside the config files excuses no missing value", async () => {
    const body = "working_dir: /app\nvolumes: ['.:/app', /app/node_modules]\nenvironment: {APP_PORT: 1}";
    expect(await run(service(body), { files: { ".env": "APP_KEY=long-enough" } })).toEqual(
      outcome(1, /app\.key is missing/),
    );
  });
});

test("- is the standard input", async () => {
  const input = pod(`env: [${PORT}]`);
  const { status, out } = await cli(
    project({ "config.ts": CONFIG }),
    "check config.ts --manifest -",
    {},
    false,
    input,
  );
  expect([status, out]).toEqual([1, expect.stringContaining("stdin:8")]);
});

test.for([
  [pod("{{- if .Values.a }}\nenv: []\n{{- end }}"), /k\.yml:9 is a Helm template/],
  [pod('env: [{name: A, value: "{{ .Values.a }}"}]'), /is a Helm template/],
  ["a: [", /k\.yml:1.* cannot be read/],
  [pod("env: [{name: A, value: [b]}]"), /k\.yml:9.* must be a single value/],
  [service("environment: A=b"), /k\.yml:4.* must be a mapping/],
  [pod("env: {A: b}"), /k\.yml:9.* must be a list/],
  [pod(`env: [${fromSecret("A")}]`) + resource("Secret", "keys", "data: {main: hunter2}"), /not base64/],
  [resource("ConfigMap", "m", "data: {}"), /no workload/],
  ["", /no workload/],
  [service("environment: {}", "  db: {image: a}"), /--service: web, db/],
  [service("environment: ['A=${B']"), /k\.yml:4.*not valid/],
  [service("extends: web"), /extends it in turn/],
  [pod(`env: [{name: A, value: a}, ${Array(30).fill("{name: A, value: $(A)$(A)}")}]`), /limit/],
])("input %# is refused with its cause", async ([manifest, pattern]) => {
  const result = await run(manifest);
  expect(result).toEqual(outcome(2, pattern));
  expect(result.text).not.toContain("hunter2");
});

test.for([
  ["--service web", /--service and --env need --manifest/],
  ["--manifest k.yml --all-profiles", /the manifest chooses the profile/],
  ["--manifest k.yml --env A", /--env takes NAME=value/],
  ["--manifest none.yml", /there is no file none\.yml/],
])("the flags %s are refused with their cause", async ([flags, pattern]) => {
  const { status, err } = await cli(
    project({ "config.ts": CONFIG, "k.yml": pod("") }),
    `check config.ts ${flags}`,
  );
  expect({ status, text: err }).toEqual(outcome(2, pattern));
});

test.for([
  ['"${PWD}/ops:/app/config"', 1],
  ["{type: bind, source: ops, target: /app/config}", 1],
  ['"ops:/app/config"', 0],
  ['"${PWD}/..:/app/config"', 0],
])("with the volume %s, a wrong file in the project's ops/ gives the status %s", async ([volume, status]) => {
  const cwd = project({
    "config.ts": CONFIG,
    "ops/application.yml": "app.port: 8080",
    "k.yml": service(`working_dir: /app\nvolumes: [${volume}]`),
  });
  expect((await cli(cwd, "check config.ts --manifest k.yml", { PWD: cwd })).status).toBe(status);
});
