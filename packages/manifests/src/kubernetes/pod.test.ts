import { expect, test } from "vitest";
import { folder } from "../../../../tooling/testing/folder.ts";
import { pod, resource, variablesOf } from "../../../../tooling/testing/manifests.ts";
import { UNSEEN } from "../input/container.ts";

const variables = (text, service) => variablesOf(folder({ "k.yml": text }), ["k.yml"], service);
const SPEC = '{containers: [{name: c, env: [{name: A, value: "1"}]}]}';

test.for([
  ...["Deployment", "StatefulSet", "DaemonSet", "Job", "Rollout", "DeploymentConfig"].map((kind) =>
    resource(kind, "a", `spec: {template: {spec: ${SPEC}}}`),
  ),
  resource("CronJob", "a", `spec: {jobTemplate: {spec: {template: {spec: ${SPEC}}}}}`),
  resource("ScaledJob", "a", `spec: {jobTargetRef: {template: {spec: ${SPEC}}}}`),
  resource("Job", "on-cloud-run", `spec: {template: {spec: {template: {spec: ${SPEC}}}}}`),
  resource("Pod", "a", `spec: ${SPEC}`),
  `kind: List\nitems: [{kind: Pod, metadata: {name: a, name: a}, spec: ${SPEC}}]`,
  JSON.stringify(
    { kind: "Pod", spec: { containers: [{ env: [{ name: "A", value: "1" }] }] } },
    undefined,
    "\t",
  ),
])("the pod of workload %# is found", (text) => expect(variables(text)).toEqual({ A: "1" }));

test("a Rollout is not passed over for the database beside it", () => {
  const workload = (kind, name) => resource(kind, name, `spec: {template: {spec: ${SPEC}}}`);
  const text = workload("Rollout", "shop") + workload("StatefulSet", "redis");
  expect(() => variables(text)).toThrow("several containers");
  expect(variables(text, "shop")).toEqual({ A: "1" });
});

test("a resource whose template is no pod's is no workload", () => {
  const text = pod("") + resource("SealedSecret", "s", "spec: {template: {type: Opaque}}");
  expect(variables(text + resource("Chart", "c", "spec: {template: name}"))).toEqual({});
});

test("a Knative Service also gets its port", () => {
  const text = `apiVersion: serving.knative.dev/v1\nkind: Service\nspec: {template: {spec: ${SPEC}}}`;
  expect(variables(text)).toEqual({ A: "1", PORT: "8080" });
});

test("env outranks envFrom, a later entry an earlier one, and stringData outranks data", () => {
  const text =
    pod(
      "envFrom: [{configMapRef: {name: m}}, {secretRef: {name: s}}, {prefix: P_, configMapRef: {name: m}}]\nenv: [{name: A, value: x}, {name: A}]",
    ) +
    resource("ConfigMap", "m", "data: {A: m, B: m, C: $(B)}") +
    resource("Secret", "s", "data: {B: cw==, D: cw==}\nstringData: {D: plain}");
  expect(variables(text)).toEqual({ A: "", B: "s", C: "$(B)", D: "plain", P_A: "m", P_B: "m", P_C: "$(B)" });
});

test("$(NAME) takes only what is defined before it", () => {
  const env = ["A: a", "B: $(A)-$(C)-$$(A)-$$$(A)-$A-$(A", "C: c"].map((line) =>
    line.replace(/(.): (.*)/, "- {name: $1, value: '$2'}"),
  );
  expect(variables(pod(`env:\n${env.join("\n")}`)).B).toBe("a-$(C)-$(A)-$a-$A-$(A");
});

test("what the input lacks counts as set, and an optional key that a store lacks does not", () => {
  const env = [
    "{name: A, valueFrom: {fieldRef: {fieldPath: status.podIP}}}",
    "{name: B, valueFrom: {secretKeyRef: {name: elsewhere, key: k}}}",
    "{name: C, valueFrom: {configMapKeyRef: {name: m, key: k, optional: true}}}",
    "{name: D, value: '$(A):80'}",
  ];
  const text = pod(`env: [${env}]`) + resource("ConfigMap", "m", "data: {}");
  expect(variables(text)).toEqual({ A: UNSEEN, B: UNSEEN, D: `${UNSEEN}:80` });
});

test("a store is the one of the workload's namespace", () => {
  const inNamespace = (name) =>
    pod("envFrom: [{configMapRef: {name: m}}]").replace("{name: shop}", `{name: shop, namespace: ${name}}`) +
    resource("ConfigMap", `m, namespace: ${name}`, `data: {A: ${name}}`);
  const text = `${inNamespace("eu")}---\n${inNamespace("us")}`;
  expect(variables(text, "eu/shop")).toEqual({ A: "eu" });
  expect(() => variables(text)).toThrow(
    expect.objectContaining({ hint: expect.stringContaining("eu/shop/web, us/shop/web") }),
  );
});

test("$(NAME) counts as set where a service link, or a store that the input lacks, may have it", () => {
  const env = ["DB_SERVICE_HOST", "P_HOST", "HOST"].map((name, i) => `{name: V${i}, value: '$(${name})'}`);
  const text = pod(`envFrom: [{prefix: P_, configMapRef: {name: elsewhere}}]\nenv: [${env}]`);
  expect(variables(text)).toEqual({ V0: UNSEEN, V1: UNSEEN, V2: "$(HOST)" });
});
