// Copies the manual into the main package, just before that is packed.
import { cpSync, rmSync } from "node:fs";

const target = new URL("../../packages/propbind/docs", import.meta.url);
rmSync(target, { recursive: true, force: true });
cpSync(new URL("../../docs", import.meta.url), target, { recursive: true });
