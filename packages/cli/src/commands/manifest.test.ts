import { describe, expect, test } from "vitest";
import { cli, IMPORTS, project } from "../../../../tooling/testing/cli.ts";
import { pod, resource, service } from "../../../../tooling/testing/manifests.ts";

const CONFIG = `${IMPORTS}export const app = defineConfig("app", v.object({
  port: v.pipe(v.number(), v.maxValue(99)), key: secret(v.pipe(v.string(), v.minLength(8))) }));`;
const PORT = '{name: APP_PORT, value: "80"}';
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

describe("Kubernetes", () => {
  test("nothing of this machine counts, and --env is below the manifest", async () => {
    const local = { files: { ".env": "APP_KEY=long-enough" }, env: { APP_KEY: "long-enough" } };
    expect(await run(pod(`env: [${PORT}]`), local)).toEqual(outcome(1, /app\.key is missing.*k\.yml:8/s));
    const line = "check config.ts --env APP_KEY=long-enough --env APP_PORT=8080";
    expect((await run(pod(`env: [${PORT}]`), { line })).status).toBe(0);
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

  test("a Secret that was encoded with its line end gets the warning", async () => {
    const manifest =
      pod(`env: [${PORT}, ${fromSecret("APP_KEY")}]`) +
      resource("Secret", "keys", `data: {main: ${btoa("long-enough\n")}}`);
    expect(await run(manifest)).toEqual(outcome(0, /\[line-end\]\s+k\.yml:15/));
  });
});

describe("Compose", () => {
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
