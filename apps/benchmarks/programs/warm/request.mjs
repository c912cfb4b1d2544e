import * as v from "valibot";

export const schema = v.object({
  appid: v.string(),
  timestamp: v.number(),
  nonce: v.string(),
  signature: v.string(),
});

export const headers = {
  host: "api.example.org",
  accept: "application/json",
  "accept-encoding": "gzip",
  "user-agent": "bench",
  "openapi-validate-appid": "shop",
  "openapi-validate-timestamp": "1700000000",
  "openapi-validate-nonce": "n",
  "openapi-validate-signature": "s",
};
