import type { ConfigDefinition, InferConfig } from "@propbind/config";
import type { LiveConfig } from "@propbind/live";
import { configError } from "@propbind/problems/internal";

type ValueOf<T> = InferConfig<ConfigDefinition<T>>;

export type Entry = readonly [key: string, definition: ConfigDefinition];

/** The latest valid value of each definition in an application. */
export interface LiveConfigs {
  get<T>(definition: ConfigDefinition<T>): ValueOf<T>;
  /** Calls `listener` after each change of that value. Gives the function that unsubscribes. */
  onChange<T>(definition: ConfigDefinition<T>, listener: (next: ValueOf<T>) => void): () => void;
}

/** The outcome of one load. Only a watch has more than `current`. */
export type Loaded = Pick<LiveConfig<Readonly<Record<string, unknown>>>, "current"> &
  Partial<Pick<LiveConfig<Readonly<Record<string, unknown>>>, "onChange" | "close">>;

export type Load = (definitions: Readonly<Record<string, ConfigDefinition>>) => Loaded | Promise<Loaded>;

/** Keeps what an application has loaded, and ends its watches with the application. */
export class LoadedConfigs implements LiveConfigs {
  readonly #known = new Map<ConfigDefinition, { readonly loaded: Loaded; readonly key: string }>();

  constructor(private readonly load: Load) {}

  /** Loads the definitions that are new, with one report for them all. */
  async add(entries: readonly Entry[]): Promise<void> {
    const keys = new Map<ConfigDefinition, string>();
    for (const [key, definition] of entries) {
      if (this.#known.has(definition) || keys.has(definition)) continue;
      // The `overrides` option goes by these keys. Where two features use the same one, the first keeps it.
      keys.set(definition, [...keys.values()].includes(key) ? `${key} ${keys.size}` : key);
    }
    if (keys.size === 0) return;
    const loaded = await this.load(
      Object.fromEntries([...keys].map(([definition, key]) => [key, definition])),
    );
    for (const [definition, key] of keys) this.#known.set(definition, { loaded, key });
  }

  get<T>(definition: ConfigDefinition<T>): ValueOf<T> {
    const { loaded, key } = this.#lookUp(definition);
    return loaded.current[key] as ValueOf<T>;
  }

  onChange<T>(definition: ConfigDefinition<T>, listener: (next: ValueOf<T>) => void): () => void {
    const { loaded, key } = this.#lookUp(definition);
    let last = loaded.current[key];
    const unsubscribe = loaded.onChange?.((next) => {
      // A member that did not change stays the same object.
      if (next[key] === last) return;
      last = next[key];
      return listener(last as ValueOf<T>);
    });
    return unsubscribe ?? (() => {});
  }

  async onModuleDestroy(): Promise<void> {
    const loads = new Set([...this.#known.values()].map(({ loaded }) => loaded));
    await Promise.all([...loads].map((loaded) => loaded.close?.()));
  }

  #lookUp(definition: ConfigDefinition): { readonly loaded: Loaded; readonly key: string } {
    const found = this.#known.get(definition);
    if (found) return found;
    const hint = "Pass it to forRoot or forFeature. One whose provider a test overrides is not loaded.";
    throw configError("schema", "is not loaded", { name: definition.prefix, hint });
  }
}
