import { fromSchema, loadEnvironment } from "propbind";
import { sections } from "../schema.mjs";

const { binder } = loadEnvironment({ argv: [] });
const target = fromSchema(sections(5));

export default () => binder.bind("app", target).get();
