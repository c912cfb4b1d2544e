import type { Converter } from "@propbind/converters";
import { PropertyName } from "@propbind/names";
import { ConfigError, emitWarning, type Problem, withCallerStack } from "@propbind/problems";
import {
  findNodes,
  type Property,
  type PropertySource,
  propertySource,
  rankValues,
  type ValueNode,
} from "@propbind/sources";
import { type BindResult, bindResult } from "./bind-result.ts";
import { check, sectionScopes } from "./check/checks.ts";
import { dropIgnored } from "./check/ignored-warnings.ts";
import { routeDeprecated } from "./select/deprecated-keys.ts";
import { placeholderFault } from "./select/placeholders.ts";
import type { BindHandler } from "./session/bind-handler.ts";
import { looseNode } from "./session/nodes.ts";
import { Place } from "./session/place.ts";
import { Reader } from "./session/reader.ts";
import { Session, Targets, type TextOptions, type UnknownKeys } from "./session/session.ts";
import { Bindable } from "./shape/bindable.ts";
import { hasDeprecated } from "./shape/parts.ts";
import { type BindRecord, bindRecord, explain } from "./tell/record/bind-record.ts";
import type { Explanation } from "./tell/record/value-record.ts";
import { report, toProblems } from "./tell/report/report.ts";
import { secrecyOf } from "./tell/secrets/secrecy.ts";
import { bindValue } from "./walk/bind-value.ts";

export interface BinderOptions extends TextOptions {
  /** Resolves `${...}`: against the binder's sources, or against the ones given here. Off unless asked. */
  readonly placeholders?: boolean | readonly PropertySource[];
  /** Each replaces the built-in converter of its type. */
  readonly converters?: readonly Converter[];
  readonly handlers?: readonly BindHandler[];
  /** `process.emitWarning` unless stated. */
  readonly onWarning?: (warning: Problem) => void;
  /**
   * Warnings that the team has judged: all of a code, or those of a code at and below a name in any spelling.
   * @example ["blank-secret", { code: "service-link", name: "redis.port" }]
   */
  readonly ignoreWarnings?: readonly (string | { readonly code: string; readonly name?: string })[];
  /**
   * With `named`, a variable sets only a field that names it with `field({ env })`, or a top-level field of the
   * empty prefix whose key is exactly its name. Placeholders still see every variable. `all` unless stated.
   */
  readonly variables?: "all" | "named";
  /** Lets `NAME_FILE` name a file that holds a secret. It throws a ConfigError if it cannot read one. */
  readonly readSecretFile?: (path: string, variable: Property) => string;
}

export interface BindOptions {
  /** `ignore` unless stated. */
  readonly unknownKeys?: UnknownKeys;
  /** Leaves a value that cannot be converted unset, without a problem. */
  readonly ignoreInvalidFields?: boolean;
  /** @internal Unknown keys below the target's fields warn, whatever `unknownKeys` says about the others. */
  readonly warnsInSections?: boolean;
}

type Request = BindOptions & { readonly name: string | PropertyName; readonly target: Bindable };
type Extras = Pick<
  BinderOptions,
  "converters" | "handlers" | "onWarning" | "ignoreWarnings" | keyof TextOptions
> & {
  /** Gets what the bind did, before any problem is thrown. */
  readonly onRecord?: (record: BindRecord) => void;
};

/** A long-lived binder has the secrets of its targets marked at this number, so that it does not keep them all. */
const MOST_TARGETS = 1000;

/**
 * Binds names to targets, from sources in order of precedence, highest first.
 * @example new Binder([envSource(process.env)]).bind("server.port", Bindable.integer).orElse(8080)
 */
export class Binder {
  readonly #reader: Reader;
  readonly #targets = new Targets();
  readonly #options: BinderOptions;

  constructor(sources: readonly PropertySource[], options: BinderOptions = {}) {
    const { placeholders = false, readSecretFile, variables } = options;
    this.#reader = new Reader([...sources], placeholders, readSecretFile, variables === "named");
    this.#options = options;
  }

  /** Binds what the sources have under a canonical name. Throws one ConfigError with every problem. */
  bind<T>(name: string | PropertyName, target: Bindable<T>, options?: BindOptions): BindResult<T> {
    const [value] = withCallerStack(this.bind, () => this.#run([{ ...options, name, target }], false, {}));
    return bindResult(String(name), value as T);
  }

  /** Like `bind`, but if the sources have nothing, the value is made from the target's defaults. */
  bindOrCreate<T>(name: string | PropertyName, target: Bindable<T>, options?: BindOptions): T {
    return withCallerStack(this.bindOrCreate, () =>
      this.#run([{ ...options, name, target }], true, {}),
    )[0] as T;
  }

  /** `bindOrCreate` for several targets, with one report and one check for unknown keys. */
  bindAll(requests: readonly Request[], extras: Extras = {}): unknown[] {
    return this.#run(requests, true, extras);
  }

  /** The text of a name in any spelling, with placeholders resolved. It is not masked. */
  get(name: string): string | undefined {
    const adapted = PropertyName.adapt(name);
    const reader = this.#reader;
    const nodes = reader.merge(findNodes(reader.roots, adapted.elements), reader.variablesOfKey(name));
    const [node] = rankValues(nodes, adapted);
    return node && this.#resolve(name, node);
  }

  /** Resolves the placeholders in a text. The result is not masked. */
  resolve(text: string): string {
    const property = { key: "", value: text, origin: { resource: "resolve()" } };
    return this.#resolve("", looseNode(propertySource("", []), property));
  }

  /** Which value a name has, what that shadows, and how its placeholders resolve. */
  explain(name: string): Explanation {
    return explain(this.#session({}), name);
  }

  #resolve(name: string, node: ValueNode): string {
    const { text, failure } = this.#reader.resolve(node.property);
    if (!failure) return text;
    const place = new Place(this.#session({}), name, name, Bindable.string, [node]).take(node);
    throw new ConfigError(toProblems(place.session, [{ ...placeholderFault(failure), place }]));
  }

  /** The four stages: the walk selects each place's nodes as it goes, the checks look at its result, and the report tells. */
  #run(requests: readonly Request[], create: boolean, extras: Extras): unknown[] {
    let session = this.#session(extras);
    // A hook must hear of each place only once.
    session.mayTakeShortcuts = session.handlers.length === 0;
    let values = bindTargets(session, requests, create);
    if (session.hasTakenShortcut && session.findings.length > 0) {
      session = this.#session(extras);
      session.isRetry = true;
      values = bindTargets(session, requests, create);
    }
    check(session);
    if (this.#targets.size >= MOST_TARGETS) secrecyOf({ session }).catchUp();
    extras.onRecord?.(bindRecord(session));
    for (const { ignoreWarnings } of session.warnings.length > 0 ? [this.#options, extras] : [])
      if (ignoreWarnings) dropIgnored(session, ignoreWarnings);
    if (session.findings.length + session.warnings.length > 0)
      report(session, extras.onWarning ?? this.#options.onWarning ?? emitWarning);
    return values;
  }

  #session(extras: Extras): Session {
    const { converters = [], handlers = [], blankIsUnset, keepTypes } = this.#options;
    return new Session(
      this.#reader,
      this.#targets,
      extras.converters?.concat(converters) ?? converters,
      extras.handlers?.concat(handlers) ?? handlers,
      { blankIsUnset: extras.blankIsUnset ?? blankIsUnset, keepTypes: extras.keepTypes ?? keepTypes },
    );
  }
}

function bindTargets(session: Session, requests: readonly Request[], create: boolean): unknown[] {
  for (const { name, target, unknownKeys = "ignore" } of requests) {
    const { elements } = typeof name === "string" ? PropertyName.of(name) : name;
    const nodes = findNodes(session.reader.roots, elements);
    const place = new Place(session, undefined, String(name), target, nodes);
    session.roots.push(place);
    session.rootScopes.push({ place, policy: unknownKeys });
    session.targets.add({ name: place.name, shape: target });
    // A deprecated key of one target may have its replacement in another, which is bound first.
    if (target.kind === "object" && hasDeprecated(target)) routeDeprecated(place, target);
  }
  return requests.map(({ target, unknownKeys = "ignore", ignoreInvalidFields, warnsInSections }, i) => {
    const place = session.roots[i] as Place;
    session.unknownKeys = warnsInSections ? "warn" : unknownKeys;
    session.ignoreInvalid = ignoreInvalidFields === true;
    const result = bindValue(place, undefined, create);
    session.targets.add({ name: place.name, shape: target, result });
    if (warnsInSections) session.rootScopes.push(...sectionScopes(place));
    return result;
  });
}
