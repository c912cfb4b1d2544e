import type { Bindable } from "@propbind/binder";
import { enumConverter } from "@propbind/converters";
import type { PropertySource } from "@propbind/sources";
import { readControl } from "./control-keys.ts";

type Variables = Readonly<Record<string, string | undefined>>;

/** For each platform, whether the variables show that the process runs on it. The first match counts. */
const SIGNS = {
  "cloud-foundry": (env) => "VCAP_APPLICATION" in env || "VCAP_SERVICES" in env,
  heroku: (env) => "DYNO" in env,
  sap: (env) => "HC_LANDSCAPE" in env,
  nomad: (env) => "NOMAD_ALLOC_ID" in env,
  kubernetes: (env) =>
    Object.keys(env).some((name) => name.endsWith("_SERVICE_HOST") && `${name.slice(0, -4)}PORT` in env),
  "azure-app-service": (env) =>
    ["SITE_NAME", "INSTANCE_ID", "RESOURCE_GROUP", "SKU"].every((name) => `WEBSITE_${name}` in env),
  "aws-ecs": (env) => env.AWS_EXECUTION_ENV?.startsWith("AWS_ECS") === true,
  none: () => true,
} satisfies Record<string, (env: Variables) => boolean>;

export type CloudPlatform = keyof typeof SIGNS;

const PLATFORMS = Object.keys(SIGNS) as CloudPlatform[];

export const CLOUD_PLATFORM: Bindable<CloudPlatform> = {
  kind: "scalar",
  converter: enumConverter(PLATFORMS),
};

export function detectCloudPlatform(env: Variables): CloudPlatform {
  return PLATFORMS.find((platform) => SIGNS[platform](env)) ?? "none";
}

/** The platform that `main.cloud-platform` names, if a source sets that. */
export const statedPlatform = (sources: readonly PropertySource[]): CloudPlatform | undefined =>
  readControl(sources, "main.cloud-platform", CLOUD_PLATFORM, () => sources)?.value;
