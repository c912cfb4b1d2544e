import { Secret } from "@propbind/converters";
import { isSensitiveName, maskCredentials, type Origin } from "@propbind/problems";
import type { Property, PropertySource, SourceNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import type { Place } from "../../session/place.ts";
import type { Reader } from "../../session/reader.ts";
import type { Targets } from "../../session/session.ts";
import { layersOf } from "../../shape/parts.ts";
import { isSecretShape } from "../../shape/secret-shapes.ts";
import { markSecrets } from "./mark-secrets.ts";

const secrecyFor = rememberedFor((targets: Targets, reader: Reader) => new Secrecy(reader, targets));

/** The secrecy of a place's binder. It is made when it is first asked for, and then serves all binds of that binder. */
export const secrecyOf = ({ session }: Pick<Place, "session">): Secrecy =>
  secrecyFor(session.targets, session.reader);

/** Whether a place is a secret whatever sets it: by its name, its shape, a shape around it, or its value. */
export function isSecretPlace(place: Place): boolean {
  for (let around: Place | undefined = place; around; around = around.parent)
    if (around.value instanceof Secret || layersOf(around.shape).some(isSecretShape)) return true;
  return isSensitiveName(place.name);
}

/** Says which values of a binder's sources are secrets. It does no work until it is asked. */
class Secrecy {
  /** By origin, which the copies of a property share. */
  readonly #values = new Set<Origin>();
  readonly #keys = new Set<SourceNode>();
  readonly #verdicts = new Map<Property, boolean>();
  readonly #pastSecret = new Map<PropertySource, ReadonlySet<Property>>();
  #unnamed: ReadonlySet<Origin> | undefined;

  constructor(
    private readonly reader: Reader,
    private readonly targets: Targets,
  ) {}

  /** Whether a property is a secret, draws on one or feeds one. */
  isSecret(property: Property): boolean {
    this.catchUp();
    const whole = property.aliasOf ?? property;
    const verdict = this.#verdicts.get(whole) ?? [...this.reader.chainOf(whole)].some(this.#isSecretItself);
    // An ad hoc text is never asked about again.
    if (whole.key) this.#verdicts.set(whole, verdict);
    return verdict || isSensitiveName(property.key);
  }

  /** Whether a key is a piece of a secret. If no field has the key, it need not follow a known secret. */
  isSecretKey(node: SourceNode, isUnknown: boolean): boolean {
    this.catchUp();
    if (this.#keys.has(node)) return true;
    const { property, source } = node;
    if (!property || !isStrayKey(source, property)) return false;
    return (isUnknown && property.empty === "null") || this.#followersOfSecrets(source).has(property);
  }

  /** Whether a placeholder's name may be shown. In a password, `${...}` may be a few of its characters. */
  isPublicPlaceholder(holder: Property, name: string): boolean {
    const [start, value] = [`\${${name}`, holder.value];
    if (!this.isSecret(holder) && maskCredentials(value).includes(start)) return true;
    const at = value.indexOf(start);
    const [before, after] = [value.charAt(at - 1), value.slice(at + start.length, at + start.length + 2)];
    if (at === 0 && (value === `${start}}` || after.startsWith(":"))) return true;
    const isOneCase = /^(?:[A-Z][A-Z\d_]*|[a-z][a-z\d_.-]*)$/.test(name);
    const isWholeField = /^[\s:=/@]?$/.test(before) && /^(?::.|\}[\s:/@;&]?)$/.test(after);
    return isOneCase ? isWholeField || /[_.]/.test(name) : /^[a-z_.-]+$/i.test(name) && isSensitiveName(name);
  }

  readonly #isSecretItself = (property: Property): boolean =>
    property.sensitive === true ||
    this.#values.has(property.origin) ||
    this.#unnamed?.has(property.origin) ||
    isSensitiveName(property.key) ||
    // The default in `${DB_PASSWORD:...}` is a password, wherever it stands. A `${` in a URL's password can swallow the `@`.
    this.reader.resolve(property).references.some(({ key }) => isSensitiveName(key) || key.includes("@"));

  /** Marks the secrets of the targets that have been bound since the last call. */
  catchUp(): void {
    this.#unnamed ??= unnamedSecretsOf(this.reader);
    if (this.targets.size === 0) return;
    markSecrets(this.reader, this.targets.take(), {
      value: (property) => addWithFeeders(this.reader, property, this.#values),
      key: (node) => this.#keys.add(node),
    });
    this.#verdicts.clear();
    this.#pastSecret.clear();
  }

  /** The properties of a source from its first secret on. */
  #followersOfSecrets(source: PropertySource): ReadonlySet<Property> {
    if (!this.#pastSecret.has(source)) {
      const all = [...source.properties()];
      const first = all.findIndex((one) => this.isSecret(one) || one.value.includes("-----BEGIN"));
      this.#pastSecret.set(source, new Set(first < 0 ? [] : all.slice(first)));
    }
    return this.#pastSecret.get(source) as ReadonlySet<Property>;
  }
}

/**
 * Whether a key looks like a piece of a value that lacked its quotes: `cd` in `{password: ab,cd}`,
 * or a line of a PEM key, which a `.env` or `.properties` file takes for a name without a value.
 */
function isStrayKey(source: PropertySource, { key, value, empty, origin }: Property): boolean {
  const { line, column = 1 } = origin;
  if (line === undefined) return false;
  if (!empty) return /^=*$/.test(value) && /^[A-Za-z\d+/]+$/.test(key) && !/^[A-Z]{1,15}$/.test(key);
  const before = source.line?.(line)?.slice(Math.max(column - 200, 0), column - 1);
  return empty === "null" && before !== undefined && /[{,]/.test(before) && !/[:,[]\s*$/.test(before);
}

/** A load makes a binder for each control key, and those share one frozen list of sources. */
const sharedUnnamed = rememberedFor((_: readonly PropertySource[], reader: Reader) => findUnnamed(reader));

/**
 * The secrets that neither their own name nor a schema tells of. Some feed a secret's placeholders, as `X` does
 * in `password: ${X}` and in `redis://me:${X}@host`. Others are labelled by the value beside them.
 */
function unnamedSecretsOf(reader: Reader): ReadonlySet<Origin> {
  const sources = reader.placeholderSources;
  return Object.isFrozen(sources) ? sharedUnnamed(sources, reader) : findUnnamed(reader);
}

function findUnnamed(reader: Reader): Set<Origin> {
  const secrets = new Set<Origin>();
  for (const value of reader.placeholderSources.flatMap(labelledValues))
    addWithFeeders(reader, value, secrets);
  for (const holder of reader.placeholderSources.flatMap((source) => [...source.properties()])) {
    if (holder.literal || !holder.value.includes("${")) continue;
    const { text, references } = reader.resolve(holder);
    const isWhole = holder.sensitive || isSensitiveName(holder.key);
    const visible = maskCredentials(text);
    if (!isWhole && visible === text) continue;
    for (const { property } of references) {
      const part = property && reader.resolve(property).text;
      if (part && (isWhole || !visible.includes(maskCredentials(part))))
        addWithFeeders(reader, property, secrets);
    }
  }
  return secrets;
}

/** Adds a property, and those that its placeholders draw on: they hold the same secret. */
function addWithFeeders(reader: Reader, property: Property, secrets: Set<Origin>): void {
  const pending = [property];
  for (const next of pending) {
    if (secrets.has(next.origin)) continue;
    secrets.add(next.origin);
    for (const { property: drawn } of reader.resolve(next.aliasOf ?? next).references)
      if (drawn) pending.push(drawn);
  }
}

/**
 * The values that another value labels as secrets: the item after `--password` in a list of arguments, and
 * the `value` beside `name: X-Api-Key` in a list of headers or variables.
 */
function labelledValues(source: PropertySource): Property[] {
  const properties = [...source.properties()];
  const keys = new Set(properties.flatMap((label) => keyLabelledBy(label) ?? []));
  return keys.size === 0 ? [] : properties.filter(({ key }) => keys.has(key.toLowerCase()));
}

function keyLabelledBy({ key, value }: Property): string | undefined {
  const pair = /^(.*[._])(?:name|key|header)$/i.exec(key);
  const item = value.startsWith("-") ? /^(.*[[._])(\d+)(\]?)$/.exec(key) : null;
  if (!(pair || item) || !/^[\w.-]{1,64}$/.test(value) || !isSensitiveName(value)) return undefined;
  return (item ? `${item[1]}${Number(item[2]) + 1}${item[3]}` : `${pair?.[1]}value`).toLowerCase();
}
