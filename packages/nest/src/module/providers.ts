import type { FactoryProvider } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import { definitionsIn, type LoadOptions } from "@propbind/config";
import { isDefinition } from "@propbind/config/internal";
import { configToken, ROOT } from "./inject-config.ts";
import { type Entry, LoadedConfigs } from "./loaded-configs.ts";
import { syncLoad, TEST } from "./options.ts";

/** Marks the factory of a definition's provider, also for another copy of propbind. It holds the `Entry`. */
const ENTRY = Symbol.for("propbind.nest.entry");

/** A provider for each of an object's definitions, or for a single definition, whose key is then its prefix. */
export function providersOf(definitions: object): FactoryProvider[] {
  const keyed = isDefinition(definitions) ? { [definitions.prefix]: definitions } : definitions;
  return definitionsIn(keyed).map((entry) => {
    const [, definition] = entry;
    async function provide(
      modules: ModulesContainer,
      root?: LoadedConfigs,
      test?: LoadOptions,
    ): Promise<unknown> {
      const configs = root ?? (await withoutRoot(modules, test));
      // Only a module that is loaded lazily has a definition that the root has not seen.
      await configs.add([entry]);
      return configs.get(definition);
    }
    return {
      provide: configToken(definition),
      inject: [ModulesContainer, ...[ROOT, TEST].map((token) => ({ token, optional: true }))],
      useFactory: Object.assign(provide, { [ENTRY]: entry }),
    };
  });
}

const rootless = new WeakMap<ModulesContainer, Promise<LoadedConfigs>>();

/** The features of an application that has no root, such as a test of one module, loaded together with the default options. */
function withoutRoot(modules: ModulesContainer, test: LoadOptions = {}): Promise<LoadedConfigs> {
  const configs = new LoadedConfigs(syncLoad(test));
  const loaded = rootless.get(modules) ?? configs.add(providedIn(modules)).then(() => configs);
  rootless.set(modules, loaded);
  return loaded;
}

/** The definitions that an application provides, the root's first. One that a test overrides has lost its mark. */
export function providedIn(modules: ModulesContainer): Entry[] {
  return [...modules.values()]
    .sort((a, b) => Number(b.providers.has(ROOT)) - Number(a.providers.has(ROOT)))
    .flatMap(({ providers }) => [...providers.values()])
    .map(({ metatype }): Entry | undefined => Object(metatype)[ENTRY])
    .filter((entry) => entry !== undefined);
}
