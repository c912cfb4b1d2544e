import * as v from "valibot";
import { headers, schema } from "./request.mjs";

export default () =>
  v.parse(schema, {
    appid: headers["openapi-validate-appid"],
    timestamp: Number(headers["openapi-validate-timestamp"]),
    nonce: headers["openapi-validate-nonce"],
    signature: headers["openapi-validate-signature"],
  });
