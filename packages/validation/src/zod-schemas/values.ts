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
import { z } from "zod";
import { wrongLibraryError } from "../schema-error.ts";
import { convertInput } from "../schemas/convert-input.ts";
import { HELPER } from "./marks.ts";

/**
 * A Duration, from `30s`, `1h30m` or `PT30S`. A bare number is in `unit`: milliseconds unless stated.
 * @example duration().prefault("30s") // In Zod 3: duration().default("30s")
 */
export function duration(
  options: { readonly unit?: DurationUnit } = {},
): ZodTransformed<string | number | Duration, Duration> {
  return converted(durationConverter(options), Duration);
}

/** A DataSize, from `512B`, `10MB` or `1.5GB`. A bare number is in `unit`: bytes unless stated. */
export function dataSize(
  options: { readonly unit?: DataSizeUnit } = {},
): ZodTransformed<string | number | DataSize, DataSize> {
  return converted(dataSizeConverter(options), DataSize);
}

/** A Period, from `2w`, `1y6m` or `P1Y6M`. A bare number is in `unit`: days unless stated. */
export function period(
  options: { readonly unit?: PeriodUnit } = {},
): ZodTransformed<string | number | Period, Period> {
  return converted(periodConverter(options), Period);
}

/** An absolute URL of any scheme, as a `URL`. */
export function url(): ZodTransformed<string | URL, URL> {
  return converted(urlConverter(), URL);
}

/** An IPv4 or IPv6 address, as text. Host names are refused: nothing is looked up. */
export function ipAddress(): ZodTransformed<string, string> {
  return converted(ipAddressConverter());
}

/** A `Date`, from ISO 8601 or a stated `format`. Without an offset it is in UTC. */
export function date(options: { readonly format?: string } = {}): ZodTransformed<string | Date, Date> {
  return converted(dateConverter(options), Date);
}

// Zod 3 and 4 give their types other names and parameters, so this asks the installed one what it would make.
declare function transformOf<Input, Output>(
  schema: ReturnType<typeof z.custom<Input>>,
): ReturnType<typeof schema.transform<Output>>;

/** A schema of the installed Zod that takes an `Input` and gives an `Output`. */
export type ZodTransformed<Input, Output> = ReturnType<typeof transformOf<Input, Output>>;

/** A Zod schema for what a converter makes. */
function converted<Input, Output>(
  converter: Converter<Output>,
  type?: Class<Output>,
): ZodTransformed<Input, Output> {
  function convert(input: unknown, context: z.RefinementCtx): Output {
    const result = convertInput(converter, type, input);
    if ("value" in result) return result.value;
    // Zod 3 runs the refinements after an issue unless it is fatal, and Zod 4 unless it must not continue.
    context.addIssue({ code: "custom", message: result.message, fatal: true });
    return z.NEVER;
  }
  return z.custom<Input>().transform(Object.assign(convert, { [HELPER]: { converter } }));
}

/** A schema of any Zod, Mini included, with the types that it takes and gives. */
interface Typed<Input, Output> {
  readonly "~standard": {
    readonly vendor: string;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/**
 * A Secret: it is masked in every report, and prints as a mask until `reveal()` is called.
 * `NAME_FILE` may name a file that holds it. `inner` validates it, and is text unless stated.
 * @example secret(z.string().min(12))
 */
export function secret(): ZodTransformed<string, Secret<string>>;
export function secret<Input, Output>(inner: Typed<Input, Output>): ZodTransformed<Input, Secret<Output>>;
export function secret(inner: Typed<unknown, unknown> = z.string()): unknown {
  if (inner?.["~standard"]?.vendor !== "zod") throw wrongLibraryError(inner, "zod");
  const wrap = Object.assign((value: unknown) => new Secret(value), { [HELPER]: { sensitive: true } });
  const schema = inner as z.ZodType;
  // Mini's schemas have no methods.
  return schema.transform?.(wrap) ?? miniPipe(schema, wrap);
}

/** A copy of a classic pipe. A bundler would warn of `z.pipe`, which Zod 3 does not export. */
function miniPipe(schema: z.ZodType, step: (value: unknown) => unknown): unknown {
  const pipe = z.unknown().transform(step);
  return pipe.clone({ ...pipe.def, in: schema as z.ZodUnknown });
}
