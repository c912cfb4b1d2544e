import { Binder } from "@propbind/binder";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { field, fromSchema, url } from "./index.ts";

const binder = new Binder([]);

expectTypeOf(binder.bindOrCreate("a", fromSchema(v.pipe(url(), field({ env: "URL" }))))).toEqualTypeOf<URL>();
expectTypeOf(binder.bindOrCreate("a", fromSchema(z.object({ port: z.number().default(1) })))).toEqualTypeOf<{
  port: number;
}>();
expectTypeOf(binder.bindOrCreate("a", fromSchema(type({ port: "number = 1" })))).toEqualTypeOf<{
  port: number;
}>();
