import convict from "convict";
import { load } from "js-yaml";

const service = (name) => ({
  hostName: { format: String, default: null, env: `APP_${name}_HOST_NAME` },
  port: { format: "port", default: null, env: `APP_${name}_PORT` },
  userName: { format: String, default: null },
  basePath: { format: String, default: null },
  region: { format: String, default: null },
  mode: { format: ["active", "standby"], default: null },
  maxSize: { format: "int", default: null, env: `APP_${name}_MAX_SIZE` },
  ratio: { format: Number, default: null },
  secure: { format: Boolean, default: null },
  enabled: { format: Boolean, default: null },
});

export default () => {
  convict.addParser({ extension: "yml", parse: load });
  const app = Object.fromEntries(Array.from({ length: 6 }, (_, i) => [`s${i}`, service(`S${i}`)]));
  const config = convict({ app }, { args: [] });
  config.loadFile(["application.yml", `application-${process.env.NODE_ENV}.yml`]).validate();
  return config.get("app");
};
