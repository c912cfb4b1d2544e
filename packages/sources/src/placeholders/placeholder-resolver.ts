import { LIMITS } from "@propbind/problems";
import { isNegation } from "../built-in/args-source.ts";
import type { Property } from "../property.ts";
import type { PropertySource } from "../property-source.ts";
import { findAssignedBefore, findReferenced } from "./find-referenced.ts";
import { placeholdersIn, splitDefault, splitShellForm } from "./placeholder-syntax.ts";
import { type RandomMemory, randomValue } from "./random.ts";

/** One placeholder that was met. It has no `property` if it took its default, was random, or failed. */
export interface Reference {
  /** As written. */
  readonly key: string;
  readonly property?: Property;
}

/** What a property's value comes to. After a `failure`, `text` is the value as written. */
export interface Resolution {
  readonly text: string;
  /** The placeholders of the value itself. Resolve their properties to follow the chain. */
  readonly references: readonly Reference[];
  readonly failure?: Failure;
}

interface Failure {
  readonly reason: "unset" | "flag" | "circular" | "too-deep" | "too-large";
  readonly key: string;
  /** The property whose value has the placeholder. */
  readonly holder: Property;
}

interface Expansion {
  readonly holder: Property;
  readonly references: Reference[];
  /** How many random values this expansion has taken from the RandomMemory. */
  recalled?: number;
  failure?: Failure;
}

/** Resolves `${key:default}` against sources. Each property is resolved once, so `${random.*}` keeps its value. */
export class PlaceholderResolver {
  readonly #sources: readonly PropertySource[];
  readonly #ignore: ((property: Property) => boolean) | undefined;
  readonly #done = new WeakMap<Property, Resolution>();
  readonly #found = new Map<string, Property | undefined>();
  readonly #active = new Set<Property>();
  #spent = 0;

  /** Properties that `ignore` accepts count as absent. */
  constructor(sources: readonly PropertySource[], ignore?: (property: Property) => boolean) {
    this.#sources = sources;
    this.#ignore = ignore;
  }

  resolve(property: Property): Resolution {
    return this.#resolve(property, 0);
  }

  #resolve(holder: Property, depth: number): Resolution {
    const { value, literal } = holder;
    // A long value is remembered even without placeholders, so that it is searched only once.
    if (literal || (value.length < 256 && !value.includes("${"))) return { text: value, references: [] };
    const done = this.#done.get(holder);
    if (done) return done;
    const expansion: Expansion = { holder, references: [] };
    this.#active.add(holder);
    const text = this.#expand(holder.value, expansion, depth);
    this.#active.delete(holder);
    const { references, failure } = expansion;
    const resolution = failure ? { text: holder.value, references, failure } : { text, references };
    this.#done.set(holder, resolution);
    return resolution;
  }

  #expand(text: string, expansion: Expansion, depth: number): string {
    if (!text.includes("${")) return text;
    const plain = (start: number, end?: number): string => text.slice(start, end).replaceAll("\\${", "${");
    let expanded = "";
    let copied = 0;
    for (const { start, end, body } of placeholdersIn(text)) {
      if (depth >= LIMITS.placeholderDepth) return fail(expansion, "too-deep", "");
      const value = this.#valueOf(body, expansion, depth + 1);
      if (expansion.failure) return "";
      expanded += plain(copied, start) + value;
      copied = end;
      // Text that a caller passes in has no key. Counting it would use up the limit of a long-lived resolver.
      if (expansion.holder.key) this.#spent += value.length;
      if (expanded.length > LIMITS.expandedValue || this.#spent > LIMITS.expandedTotal) {
        return fail(expansion, "too-large", "");
      }
    }
    return expanded + plain(copied);
  }

  #valueOf(body: string, expansion: Expansion, depth: number): string {
    const shell = expansion.holder.shell ? splitShellForm(body) : undefined;
    if (shell) {
      const value = this.#lookUp(shell.key, shell.key, expansion, depth);
      const isSet = value !== undefined && !(shell.emptyIsUnset && value === "");
      if (shell.operator === "+") return isSet ? this.#expand(shell.word, expansion, depth) : "";
      if (isSet) return value;
      return shell.operator === "?"
        ? fail(expansion, "unset", shell.key)
        : this.#expand(shell.word, expansion, depth);
    }
    const { key, fallback } = splitDefault(body);
    const isWholeKey = fallback !== undefined && !body.includes("${") && this.#find(body) !== undefined;
    const name = isWholeKey ? body : this.#expand(key, expansion, depth);
    const value = expansion.failure ? "" : this.#lookUp(name, key, expansion, depth);
    if (value !== undefined) return value;
    return fallback === undefined ? fail(expansion, "unset", key) : this.#expand(fallback, expansion, depth);
  }

  #lookUp(name: string, key: string, expansion: Expansion, depth: number): string | undefined {
    const { holder } = expansion;
    const own = holder.shell ? findAssignedBefore(this.#sources, name, holder) : undefined;
    const property = own ? own.find((one) => !this.#ignore?.(one)) : this.#find(name);
    expansion.references.push(property ? { key, property } : { key });
    if (!property) return name.startsWith("random.") ? this.#random(name, expansion) : undefined;
    if (property.flag) return fail(expansion, "flag", key);
    if (this.#active.has(property)) return fail(expansion, "circular", key);
    const { text, failure } = this.#resolve(property, depth);
    if (failure) expansion.failure ??= failure;
    return text;
  }

  #random(key: string, expansion: Expansion): string | undefined {
    const memory = this.#sources.find((source): source is RandomMemory => "recall" in source);
    // Text that a caller passes in has no key under which its random values could be remembered.
    if (!memory || !expansion.holder.key) return randomValue(key);
    expansion.recalled = (expansion.recalled ?? 0) + 1;
    return memory.recall(expansion.holder.key, key, expansion.recalled);
  }

  #find(key: string): Property | undefined {
    if (key.length > 4096) return undefined;
    if (this.#found.has(key)) return this.#found.get(key);
    let found: Property | undefined;
    for (const property of findReferenced(this.#sources, key)) {
      // The `false` of `--no-proxy` is for a boolean field, and a placeholder has no type.
      if (this.#ignore?.(property) || isNegation(property)) continue;
      found = property;
      break;
    }
    // The cache is bounded, because callers can pass in new keys for as long as the process lives.
    if (this.#found.size < 10_000) this.#found.set(key, found);
    return found;
  }
}

function fail(expansion: Expansion, reason: Failure["reason"], key: string): string {
  expansion.failure ??= { reason, key, holder: expansion.holder };
  return "";
}
