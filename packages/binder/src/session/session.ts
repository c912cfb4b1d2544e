import type { Converter } from "@propbind/converters";
import type { Property, SourceNode } from "@propbind/sources";
import type { Shape } from "../shape/shape.ts";
import type { BindHandler } from "./bind-handler.ts";
import type { Finding, Note } from "./finding.ts";
import type { Place } from "./place.ts";
import type { Reader } from "./reader.ts";

/** What to do about keys under the name that the target has no place for. Variables are never unknown. */
export type UnknownKeys = "ignore" | "warn" | "error";

/** A place whose keys are checked for unknown ones. */
export interface Scope {
  readonly place: Place;
  readonly policy: UnknownKeys;
  /** `fields` checks only a key's first element. `json` checks the members of a JSON text. */
  readonly only?: "fields" | "json";
  /** What is checked in place of the place's own nodes. */
  readonly nodes?: readonly SourceNode[];
}

/** How text is read where a schema leaves that open. */
export interface TextOptions {
  /** Blank text and null count as unset for text and secrets too, as they do for every other type. */
  readonly blankIsUnset?: boolean;
  /** An untyped target gets the booleans and numbers that a file or an object wrote, where that loses nothing. */
  readonly keepTypes?: boolean;
}

/** The state of one call to the binder. */
export class Session {
  findings: Finding[] = [];
  notes: Note[] = [];
  /** What the checks have found. */
  warnings: Finding[] = [];
  readonly roots: Place[] = [];
  /** The roots, each with its policy for unknown keys. */
  readonly rootScopes: Scope[] = [];
  /** The properties that some target has a place for, even if they were overridden. */
  used: Property[] = [];
  /** Further places to check for unknown keys, besides the roots. */
  scopes: Scope[] = [];
  /** Nodes that may be written for another option of a variant. An unknown key at or below them is never an error. */
  excused: SourceNode[] = [];
  /** The places whose field names a variable of its own that is not set. */
  readonly withOwnVariable: Place[] = [];
  /** The nodes of deprecated keys, by the canonical key of their replacement. */
  renames = new Map<string, SourceNode[]>();
  deprecations = new Map<SourceNode, Note>();
  /** The options of the target that is being bound. */
  ignoreInvalid = false;
  unknownKeys: UnknownKeys = "ignore";
  /** Whether an option of a union is only being tried. */
  isTrial = false;
  /** Whether the walk may skip a call of the user's functions that only tells more about a value that is not valid. */
  mayTakeShortcuts = false;
  hasTakenShortcut = false;
  /** Whether this bind follows one that took a shortcut and failed. */
  isRetry = false;

  constructor(
    readonly reader: Reader,
    readonly targets: Targets,
    readonly converters: readonly Converter[] = [],
    public handlers: readonly BindHandler[] = [],
    readonly options: TextOptions = {},
  ) {}

  /** Whether a shortcut may be taken. If the bind then fails, it is done again without any. */
  takeShortcut(): boolean {
    this.hasTakenShortcut = this.mayTakeShortcuts;
    return this.mayTakeShortcuts;
  }

  use(nodes: readonly SourceNode[]): void {
    for (const { property } of nodes) {
      if (property) this.used.push(property);
      if (property?.aliasOf) this.used.push(property.aliasOf);
    }
  }

  useAllBelow(nodes: readonly SourceNode[]): void {
    this.use(nodes);
    for (const { children } of nodes) this.useAllBelow(children);
  }

  /** Runs a binding with no hooks and no lasting effect. `findings` tells how it went. */
  attempt(bind: () => unknown): Attempt {
    const before = { ...this };
    Object.assign(this, { findings: [], notes: [], used: [], scopes: [], excused: [], handlers: [] });
    Object.assign(this, { renames: new Map(this.renames), deprecations: new Map(this.deprecations) });
    Object.assign(this, { ignoreInvalid: false, isTrial: true });
    try {
      return { value: bind(), findings: this.findings, used: this.used };
    } finally {
      Object.assign(this, before, { hasTakenShortcut: this.hasTakenShortcut });
    }
  }
}

export interface Attempt {
  readonly value: unknown;
  readonly findings: readonly Finding[];
  /** The properties that it had a place for. */
  readonly used: readonly Property[];
}

/** What was bound to a name. A Secret in the `result` shows a secret that a transform or a converter made. */
export interface Target {
  readonly name: string;
  readonly shape: Shape;
  readonly result?: unknown;
}

/** The targets that a binder has bound, each once however often it was bound. Their fields tell which values are secrets. */
export class Targets {
  readonly #byName = new Map<string, Map<Shape, Target>>();
  size = 0;

  add(target: Target): void {
    const byShape = this.#byName.get(target.name) ?? new Map();
    if (!byShape.has(target.shape)) this.size++;
    this.#byName.set(target.name, byShape.set(target.shape, target));
  }

  /** Gives those that were added since the last call, and forgets them. */
  take(): Target[] {
    const targets = [...this.#byName.values()].flatMap((byShape) => [...byShape.values()]);
    this.#byName.clear();
    this.size = 0;
    return targets;
  }
}
