/** A description of properties, in the format of Spring's `spring-configuration-metadata.json`. */
export interface Metadata {
  readonly groups: readonly GroupMetadata[];
  readonly properties: readonly PropertyMetadata[];
  readonly hints: readonly HintMetadata[];
}

/** A section that holds properties. */
export interface GroupMetadata {
  readonly name: string;
  readonly description?: string;
}

/** One property. In its name, `[*]` stands for any index of a list, and `*` for any key of a map. */
export interface PropertyMetadata {
  readonly name: string;
  /** Such as `integer`, `duration`, `list<string>` or `map<string, enum>`. */
  readonly type?: string;
  readonly description?: string;
  /** Never that of a secret. */
  readonly defaultValue?: unknown;
  readonly deprecation?: { readonly level?: string; readonly reason?: string; readonly replacement?: string };
}

/** The values of a property. For a map, the name ends in `.keys` or `.values`. */
export interface HintMetadata {
  readonly name: string;
  readonly values?: readonly { readonly value: unknown; readonly description?: string }[];
}

export interface GenerateOptions {
  /**
   * Metadata that you keep by hand. Its descriptions, defaults, deprecations and hints replace those of
   * the definitions, and its other properties are added.
   */
  readonly additional?: Partial<Metadata> | undefined;
  /** The `envPrefix` of the load, for the names of variables. */
  readonly envPrefix?: string | undefined;
  /** The `variables` of the load. With `named`, only the variables that would bind are listed. */
  readonly variables?: "all" | "named" | undefined;
  /** The `envFiles` of the load, for the head of a `.env.example`. */
  readonly envFiles?: readonly string[] | undefined;
}
