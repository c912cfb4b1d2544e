import { loadConfig } from "@propbind/config";
import type { Environment } from "@propbind/environment";
import { isSensitiveName, type Origin } from "@propbind/problems";
import { PlaceholderResolver, type Property, type PropertySource } from "@propbind/sources";
import type { AsyncLoadOptions } from "./async-options.ts";
import { type Input, InputLog } from "./input-log.ts";

/** One valid configuration, and where it came from. */
export class Snapshot {
  readonly config: Readonly<Record<string, unknown>>;
  /** For each member of `config`, its inputs by name. */
  readonly inputs: ReadonlyMap<string, ReadonlyMap<string, Input>>;
  #properties: Map<Origin | undefined, Property> | undefined;
  #resolver: PlaceholderResolver | undefined;

  /** Binds the definitions, or throws. */
  constructor(
    definitions: object,
    { converters, handlers: own = [] }: AsyncLoadOptions,
    readonly environment: Environment,
    private readonly random: PropertySource,
  ) {
    const log = new InputLog();
    const handlers = [...own, log];
    this.config = loadConfig(definitions, { converters, handlers, environment }) as Snapshot["config"];
    this.inputs = new Map(Object.keys(this.config).map((key, i) => [key, log.inputs[i] ?? new Map()]));
  }

  /** The text that an input was converted from, unmasked. That of a list, for an item between its commas. */
  textOf({ origin }: Input): string | undefined {
    const property = this.#propertyAt(origin);
    this.#resolver ??= new PlaceholderResolver([...this.environment.sources, this.random]);
    return property && this.#resolver.resolve(property).text;
  }

  /** Asks under the key that was written too, which differs for aliases and for lists in one text. */
  isSensitive({ name, origin, sensitive }: Input): boolean {
    if (sensitive || isSensitiveName(name)) return true;
    if (!origin) return false;
    const property = this.#propertyAt(origin);
    if (!property) return true;
    const verdicts = [name, property.key].map((key) => this.environment.explain(key).winner?.sensitive);
    return property.sensitive === true || verdicts.includes(true) || !verdicts.includes(false);
  }

  #propertyAt(origin: Origin | undefined): Property | undefined {
    this.#properties ??= new Map(
      this.environment.sources.flatMap((source) =>
        [...source.properties()].map((one) => [one.origin, one] as const),
      ),
    );
    return this.#properties.get(origin);
  }
}
