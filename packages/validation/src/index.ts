export { fromSchema } from "./from-schema.ts";
export { field } from "./schemas/field.ts";
export { dataSize, date, duration, ipAddress, period, secret, url } from "./schemas/values.ts";
export type { StandardSchema } from "./standard-schema.ts";
