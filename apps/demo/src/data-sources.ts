import { Bindable, Binder, Duration, type Environment, Secret, sourceUnder, withAliases } from "propbind";

/** Stands for a driver's class: it has its own defaults, and its own name for the URL. */
export class DataSource {
  name = "";
  jdbcUrl = "";
  username = "";
  password = new Secret("");
  maxPoolSize = 5;
  idleTimeout = Duration.parse("10m");
}

const ALIASES = { url: ["jdbc-url"] };

/** Binds each entry from its own keys, layered over those of the default data source. */
export function createDataSources({ sources }: Environment): DataSource[] {
  const defaults = sources.map((source) => sourceUnder(source, "datasource.default"));
  // A list comes whole from the highest source that has it.
  for (const owner of sources) {
    const entries = new Binder([owner]).bind("datasource.sources", Bindable.listOf(Bindable.any));
    if (!entries.isBound) continue;
    return entries.get().map((_, i) => {
      const layers = [sourceUnder(owner, `datasource.sources[${i}]`), ...defaults];
      const aliased = layers.map((layer) => withAliases(layer, ALIASES));
      return new Binder(aliased, { placeholders: sources }).bindOrCreate("", Bindable.ofClass(DataSource));
    });
  }
  return [];
}
