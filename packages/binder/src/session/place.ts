import { joinName } from "@propbind/names";
import type { Property, SourceNode, ValueNode } from "@propbind/sources";
import type { Shape } from "../shape/shape.ts";
import { type Fault, isUnconvertible } from "./finding.ts";
import type { Reader } from "./reader.ts";
import type { Session } from "./session.ts";

/** What the walk gives for a place that no source sets. Like FAILED, it is never put into a value. */
export const UNBOUND: unique symbol = Symbol("unbound");

/** What the walk gives for a place whose problem is among the findings. */
export const FAILED: unique symbol = Symbol("failed");

/** A result, or the reason that there is none. */
export type Outcome<T = never> = T | typeof FAILED | typeof UNBOUND;

/** One name in the target, and what the bind did there. Places form a tree beside the bound value. */
export class Place {
  readonly session: Session;
  readonly parent: Place | undefined;
  /** Its candidate values, the winner first, if they are not just those of its nodes: `NAME_FILE` has brought one. */
  values: readonly ValueNode[] | undefined = undefined;
  /** The node whose value won. */
  winner: ValueNode | undefined = undefined;
  /** The winner's text, with placeholders resolved. */
  text: string | undefined = undefined;
  /** What was bound, before any validator. Parts that failed are left out of it. */
  value: unknown = undefined;
  /** The default that an object or a map was laid over, or that stands in for all of the value. */
  base: unknown = undefined;
  /** Whether the walk found a problem here or below. */
  isFailed = false;
  claims: Claims | undefined;
  /** The places below that a source set. */
  children: Place[] | undefined = undefined;

  constructor(
    /** Its parent, or for the top of a target the bind that it is in. */
    around: Place | Session,
    /** Its key in the parent's value. */
    public key: unknown,
    /** Its part of the name, or its index. */
    readonly label: string | number,
    public shape: Shape,
    /** Where its name leads in the sources, highest first. */
    public nodes: readonly SourceNode[],
  ) {
    this.parent = around instanceof Place ? around : undefined;
    this.session = around instanceof Place ? around.session : around;
    this.claims = this.parent?.claims;
  }

  get reader(): Reader {
    return this.session.reader;
  }

  get name(): string {
    return joinName(this.parent?.name ?? "", typeof this.label === "number" ? `[${this.label}]` : this.label);
  }

  get property(): Property | undefined {
    return this.winner?.property;
  }

  /** Whether its field, or one around it, takes text as it is written. */
  get isLiteral(): boolean {
    return this.isWithin(({ literal }) => literal === true);
  }

  /** Whether its shape, or that of a place around it, passes a test. */
  isWithin(test: (shape: Shape) => boolean): boolean {
    return test(this.shape) || this.parent?.isWithin(test) === true;
  }

  adopt(child: Place): void {
    if (this.children) this.children.push(child);
    else this.children = [child];
  }

  /** Makes a node the winner, with its text as it is written. */
  take(node: ValueNode): this {
    this.winner = node;
    this.text = node.property.value;
    return this;
  }

  /** Makes a default stand in for all of its value. */
  fill(preset: unknown): this {
    this.value = this.base = preset;
    return this;
  }

  /** Records that its value cannot be bound, and gives what stands in for that. */
  fail(fault: Fault): Outcome {
    const finding = { ...fault, place: this };
    if (this.session.ignoreInvalid && isUnconvertible(finding)) return UNBOUND;
    this.session.findings.push(finding);
    return FAILED;
  }

  warn(fault: Fault): void {
    this.session.warnings.push({ ...fault, place: this });
  }

  /** A new place of the same name. */
  copy(shape: Shape, nodes: readonly SourceNode[]): Place {
    return new Place(this.parent ?? this.session, this.key, this.label, shape, nodes);
  }

  /** A place of the same name with another winner, for a finding about that value. */
  with(node: ValueNode): Place {
    return this.copy(this.shape, [node]).take(node);
  }

  toString(): string {
    return this.name;
  }
}

type Claim = "subtree" | "value";

/** The nodes that a field or a known key has taken, so that no map makes a new entry of them: with all below them, or only their own value. */
export class Claims {
  readonly #own = new Map<SourceNode, Claim>();

  /** A trial of a union's option sees the `inherited` claims, and adds none to them. */
  constructor(private readonly inherited?: Claims) {}

  get(node: SourceNode): Claim | undefined {
    return this.#own.get(node) ?? this.inherited?.get(node);
  }

  set(node: SourceNode, claim: Claim): void {
    this.#own.set(node, claim);
  }
}
