export { field } from "./zod-schemas/field.ts";
export { dataSize, date, duration, ipAddress, period, secret, url } from "./zod-schemas/values.ts";
