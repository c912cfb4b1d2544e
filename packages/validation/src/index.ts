export { fromSchema } from "./from-schema.ts";
export { field } from "./schemas/field.ts";
export { secret } from "./schemas/secret.ts";
export { dataSize, date, duration, ipAddress, period, url } from "./schemas/values.ts";
export type { StandardSchema } from "./standard-schema.ts";
