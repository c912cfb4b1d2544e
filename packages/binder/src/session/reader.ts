import {
  indexSource,
  isControlKey,
  PlaceholderResolver,
  type Property,
  type PropertySource,
  type Resolution,
  type SourceNode,
  type ValueNode,
  variableSource,
} from "@propbind/sources";
import { hostVariableTest, isEnvironment, traitsOf } from "@propbind/sources/internal";
import { looseNode, without } from "./nodes.ts";

/** A binder's view of its sources: their indexes, their ranks and their placeholders. */
export class Reader {
  /** Where names lead. With `isNamedOnly`, they lead to no variable but those of the control keys. */
  readonly roots: readonly SourceNode[];
  /** The same with every variable. */
  readonly allRoots: readonly SourceNode[];
  readonly placeholderSources: readonly PropertySource[];
  readonly #resolves: boolean;
  #resolver: PlaceholderResolver | undefined;
  readonly #ranks: WeakMap<PropertySource, number>;
  #variableSources: readonly PropertySource[] | undefined;

  constructor(
    readonly sources: readonly PropertySource[],
    placeholders: boolean | readonly PropertySource[],
    readonly readSecretFile: ((path: string, variable: Property) => string) | undefined,
    readonly isNamedOnly = false,
  ) {
    this.allRoots = sources.map(indexSource);
    this.roots = isNamedOnly ? this.allRoots.map(withoutVariables) : this.allRoots;
    this.placeholderSources = typeof placeholders === "boolean" ? sources : placeholders;
    this.#resolves = placeholders !== false;
    this.#ranks = new WeakMap(sources.map((source, rank) => [source, rank] as const).reverse());
  }

  /** What the names of the application's variables start with. */
  get prefix(): string {
    return this.sources.find((source) => source.prefix)?.prefix ?? "";
  }

  /** 0 for the highest source. */
  rankOf(source: PropertySource): number {
    return this.#ranks.get(source) ?? this.sources.length;
  }

  /** Whether a node's source is higher than another's. */
  outranks(node: SourceNode, other: SourceNode): boolean {
    return this.rankOf(node.source) < this.rankOf(other.source);
  }

  /** Gives a rank to a source that was made during a bind, out of the values of another. */
  ranked(source: PropertySource, rank: number): PropertySource {
    this.#ranks.set(source, rank);
    return source;
  }

  /** The variables of that exact name in all sources, highest first. */
  variables(name: string): ValueNode[] {
    this.#variableSources ??= this.sources.filter((source) => source.variable);
    return this.#variableSources.flatMap((source) => {
      const variable = source.variable?.(name);
      return variable ? [looseNode(source, variable)] : [];
    });
  }

  /** With `isNamedOnly`, the variables that set a top-level key: those of exactly that name, but for the host's. */
  variablesOfKey(key: string): ValueNode[] {
    if (!this.isNamedOnly) return [];
    return this.allRoots.filter(isEnvironment).flatMap(({ source }) => {
      const name = (source.prefix ?? "") + key;
      const variable = source.variable?.(name);
      const isSet = (one: string): boolean => source.variable?.(one) !== undefined;
      const isHosts = variable && traitsOf(source).isProcess && hostVariableTest(isSet)(name);
      return variable && !isHosts ? [looseNode(source, variable)] : [];
    });
  }

  resolve(property: Property): Resolution {
    const { value, literal } = property;
    // The resolver remembers that a long value has no placeholder, so that it is searched only once.
    if (!this.#resolves || literal || (value.length < 256 && !value.includes("${")))
      return { text: value, references: [] };
    this.#resolver ??= new PlaceholderResolver(this.placeholderSources);
    return this.#resolver.resolve(property);
  }

  /** Resolves as if further variables were set, above all sources. */
  resolveWith(property: Property, variables: readonly Property[]): Resolution {
    return new PlaceholderResolver([variableSource("", variables), ...this.placeholderSources]).resolve(
      property,
    );
  }

  /** Adds nodes to those of a name, in the order of the sources. A source's own nodes stay first. */
  merge(own: readonly SourceNode[], added: readonly SourceNode[]): readonly SourceNode[] {
    if (added.length === 0 && own.length < 2) return own;
    return [...own, ...added].sort((a, b) => this.rankOf(a.source) - this.rankOf(b.source));
  }

  /** A property and all that its value comes from. */
  chainOf(property: Property): Set<Property> {
    const chain = new Set([property]);
    for (const link of chain) {
      if (link.aliasOf) chain.add(link.aliasOf);
      for (const reference of this.resolve(link).references)
        if (reference.property) chain.add(reference.property);
    }
    return chain;
  }
}

function withoutVariables(root: SourceNode): SourceNode {
  if (!isEnvironment(root)) return root;
  return without(root, ({ key }) => !isControlKey(key))[0] ?? { ...root, children: [] };
}
