import { joinName, PropertyName } from "@propbind/names";
import { MASK, maskCredentials, maskName, type Origin } from "@propbind/problems";
import { findNodes, type Property, rankValues, type SourceNode } from "@propbind/sources";
import { rememberedFor } from "@propbind/sources/internal";
import { isIndex } from "../../session/nodes.ts";
import type { Place } from "../../session/place.ts";
import { isList, membersOf } from "../../shape/members.ts";
import { memberOf } from "../../shape/parts.ts";
import type { Shape } from "../../shape/shape.ts";
import { isSecretPlace, secrecyOf } from "../secrets/secrecy.ts";
import { placesBelow } from "./default-places.ts";
import { type ValueRecord, valueRecord } from "./value-record.ts";

/** What a bind did at one name. Every output renders these. Texts are safe to show unless a comment says otherwise. */
export interface NameRecord {
  readonly name: string;
  /** The last part of its name, or its index. It is not masked. */
  readonly label: string | number;
  readonly shape: Shape;
  /** What was converted, or the default. It is not masked. */
  readonly value: unknown;
  /** The value as text. */
  readonly text: string;
  readonly isSecret: boolean;
  /** Whether no source set it, or anything below it. */
  readonly isDefault: boolean;
  /** Absent for a default, and for a section that is set through its keys. */
  readonly winner: ValueRecord | undefined;
  /** The values that lost, highest first. */
  readonly shadowed: readonly ValueRecord[];
  /** The single values that sources have as its items, other than the winner's. */
  readonly items: readonly ValueRecord[];
  readonly children: readonly NameRecord[];
  /** @internal Where it lies in its parent's value. */
  readonly place: Pick<Place, "key">;
}

/** The record of a place. It works each fact out when it is asked for. */
export class PlaceRecord implements NameRecord {
  #isSecret: boolean | undefined;

  constructor(
    readonly place: Place,
    /** Whether no field has the name. */
    private readonly isUnknown = false,
  ) {}

  get name(): string {
    return maskName(this.#nameOf(this.place));
  }

  get label(): string | number {
    return this.place.label;
  }

  get shape(): Shape {
    return this.place.shape;
  }

  get value(): unknown {
    return this.place.value;
  }

  get text(): string {
    const { value, text } = this.place;
    if (value instanceof Date) return this.show(value.toJSON());
    const members = membersOf(value);
    const isOpaque = value === undefined || typeof value === "function" || members !== undefined;
    // A converter may have taken a text apart, and only in the text can credentials be told.
    const isTakenApart = text !== undefined && (isOpaque || maskCredentials(text) !== text);
    const shown = isTakenApart ? text : members ? "" : String(value);
    return this.show(shown === "" && members ? (isList(value) ? "[]" : "{}") : shown);
  }

  /** What is a secret in one source is one in all of them. */
  get isSecret(): boolean {
    const { place } = this;
    this.#isSecret ??=
      isSecretPlace(place) ||
      isPieceOfCredentials(place) ||
      [place.winner, ...this.#nodes].some(
        (node) => node?.property && secrecyOf(place).isSecret(node.property),
      );
    return this.#isSecret;
  }

  get isDefault(): boolean {
    return this.place.value === this.place.base && !this.place.winner && !this.place.children;
  }

  get winner(): ValueRecord | undefined {
    const { property } = this.place;
    return property && valueRecord(this, property);
  }

  get shadowed(): ValueRecord[] {
    return this.#recordsOf(rankValues(this.#nodes, this.place));
  }

  get items(): ValueRecord[] {
    return this.#recordsOf(this.#nodes.flatMap(({ children }) => children.filter(isIndex)));
  }

  get children(): PlaceRecord[] {
    return placesBelow(this.place).map((child) => new PlaceRecord(child));
  }

  /** Turns a text of this name into one that may be shown. */
  show(text: string): string {
    return this.isSecret ? MASK : maskCredentials(text);
  }

  /** An argument is its own origin, so a secret in its key is in its origin too. */
  showOrigin(origin: Origin): Origin {
    const isMasked = origin.resource.startsWith("--") && this.name !== this.place.name;
    return isMasked ? { resource: `--${this.name}` } : origin;
  }

  /** The walk leaves the items of replaced lists out of a place's nodes, so they are looked up by name. */
  get #nodes(): readonly SourceNode[] {
    const { place } = this;
    if (!isInList(place)) return place.nodes;
    const named = findNodes(place.reader.roots, PropertyName.adapt(place.name).elements);
    return [...new Set(place.reader.merge(place.nodes, named))];
  }

  #recordsOf(nodes: readonly SourceNode[]): ValueRecord[] {
    const losers = new Map<Origin, Property>();
    for (const { property } of nodes)
      if (property && property.origin !== this.place.property?.origin) losers.set(property.origin, property);
    return [...losers.values()].map((property) => valueRecord(this, property));
  }

  #nameOf({ parent, key, label, nodes }: Place): string {
    const isField = parent && memberOf(parent.shape, String(key)).isField;
    const isPiece =
      parent && !isField && nodes.some((node) => secrecyOf(this.place).isSecretKey(node, this.isUnknown));
    return joinName(
      parent ? this.#nameOf(parent) : "",
      isPiece ? MASK : typeof label === "number" ? `[${label}]` : label,
    );
  }
}

const isInList = (place: Place | undefined): boolean =>
  place !== undefined && (typeof place.label === "number" || isInList(place.parent));

/** Remembered, since each item of a long list asks. */
const hasCredentials = rememberedFor(({ text = "" }: Place) => maskCredentials(text) !== text);

/** Cut at a comma inside a password, the pieces of a URL no longer show what they are. */
const isPieceOfCredentials = ({ parent }: Place): boolean =>
  parent?.text !== undefined && (hasCredentials(parent) || isPieceOfCredentials(parent));
