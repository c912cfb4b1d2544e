import { Binder, fromSchema, headerSource } from "propbind";
import { headers, schema } from "./request.mjs";

const target = fromSchema(schema);

export default () => new Binder([headerSource(headers)]).bind("openapi.validate", target).get();
