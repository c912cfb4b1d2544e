import { z } from "zod";
import { loadConfigSync } from "zod-config";
import { yamlAdapter } from "zod-config/yaml-adapter";
import { overrides } from "./overrides.mjs";

const service = () =>
  z.object({
    hostName: z.string().min(1),
    port: z.int().max(65535),
    userName: z.string(),
    basePath: z.string(),
    region: z.string(),
    mode: z.enum(["active", "standby"]),
    maxSize: z.int(),
    ratio: z.number(),
    secure: z.boolean(),
    enabled: z.boolean(),
  });

export default () => {
  const app = z.object(Object.fromEntries(Array.from({ length: 6 }, (_, i) => [`s${i}`, service()])));
  const files = ["application.yml", `application-${process.env.NODE_ENV}.yml`].map((path) =>
    yamlAdapter({ path }),
  );
  return loadConfigSync({
    schema: z.object({ app }),
    adapters: [...files, { name: "variables", read: overrides }],
  }).app;
};
