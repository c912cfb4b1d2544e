import {
  type Class,
  type Converter,
  DataSize,
  type DataSizeUnit,
  Duration,
  type DurationUnit,
  dataSizeConverter,
  dateConverter,
  durationConverter,
  ipAddressConverter,
  Period,
  type PeriodUnit,
  periodConverter,
  Secret,
  urlConverter,
} from "@propbind/converters";
import type * as v from "valibot";
import type { GenericSchema } from "valibot";
import { schemaError } from "../schema-error.ts";
import { convertInput } from "./convert-input.ts";
import { field } from "./field.ts";
import { transformed, unchecked } from "./transformed.ts";

/**
 * A Duration, from `30s`, `1h30m` or `PT30S`. A bare number is in `unit`: milliseconds unless stated.
 * @example v.optional(duration(), "30s")
 */
export function duration(
  options: { readonly unit?: DurationUnit } = {},
): GenericSchema<string | number | Duration, Duration> {
  return converted(durationConverter(options), Duration);
}

/**
 * A DataSize, from `512B`, `10MB` or `1.5GB`. A bare number is in `unit`: bytes unless stated.
 * @example v.optional(dataSize(), "10MB")
 */
export function dataSize(
  options: { readonly unit?: DataSizeUnit } = {},
): GenericSchema<string | number | DataSize, DataSize> {
  return converted(dataSizeConverter(options), DataSize);
}

/** A Period, from `2w`, `1y6m` or `P1Y6M`. A bare number is in `unit`: days unless stated. */
export function period(
  options: { readonly unit?: PeriodUnit } = {},
): GenericSchema<string | number | Period, Period> {
  return converted(periodConverter(options), Period);
}

/** An absolute URL of any scheme, as a `URL`. */
export function url(): GenericSchema<string | URL, URL> {
  return converted(urlConverter(), URL);
}

/** An IPv4 or IPv6 address, as text. Host names are refused: nothing is looked up. */
export function ipAddress(): GenericSchema<string, string> {
  return converted(ipAddressConverter());
}

/**
 * A `Date`, from ISO 8601 or a stated `format`. Without an offset it is in UTC.
 * @example date({ format: "dd/MM/yyyy" })
 */
export function date(options: { readonly format?: string } = {}): GenericSchema<string | Date, Date> {
  return converted(dateConverter(options), Date);
}

/** A valibot schema for what a converter makes. */
function converted<Input, Output>(
  converter: Converter<Output>,
  type?: Class<Output>,
): GenericSchema<Input, Output> {
  return transformed(unchecked("custom"), { ...field({}), builtIn: converter }, (input) =>
    convertInput(converter, type, input),
  );
}

/**
 * A Secret: it is masked in every report, and prints as a mask until `reveal()` is called.
 * `NAME_FILE` may name a file that holds it. `inner` validates it, and is text unless stated.
 * @example secret(v.pipe(v.string(), v.minLength(12)))
 */
export function secret(): v.GenericSchema<string, Secret<string>>;
export function secret<S extends v.GenericSchema>(
  inner: S,
): v.GenericSchema<v.InferInput<S>, Secret<v.InferOutput<S>>>;
export function secret(inner?: v.GenericSchema): v.GenericSchema {
  if (inner && !inner.kind)
    throw schemaError("this secret() takes a valibot schema", 'With Zod, import secret from "propbind/zod".');
  return transformed(inner ?? unchecked("string"), field({ sensitive: true }), (value) =>
    inner || typeof value === "string" ? { value: new Secret(value) } : { message: "must be text" },
  );
}
