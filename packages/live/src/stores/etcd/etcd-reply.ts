import { unlessThrown } from "@propbind/problems/internal";
import { malformedReply, StoreFailure, unavailable, unreadable } from "../remote.ts";

/** A key and its value, in base64. The gateway leaves out what is empty or zero, and quotes 64-bit numbers. */
export interface KeyValue {
  readonly key: string;
  readonly value?: string;
  readonly mod_revision?: string;
}

/** The fields that are used of all of etcd's replies. */
export interface Reply {
  readonly header: { readonly cluster_id?: string; readonly revision?: string };
  readonly token?: string;
  readonly kvs?: readonly KeyValue[];
  readonly more?: boolean;
  readonly events?: readonly { readonly type?: "DELETE"; readonly kv: KeyValue }[];
  readonly canceled?: boolean;
  readonly cancel_reason?: string;
  readonly compact_revision?: string;
}

/** An error. 3.6 has no `error` beside `message`, and a stream nests it all under `error`. */
interface Status {
  readonly code?: number;
  readonly grpc_code?: number;
  readonly message?: string;
}

/** gRPC's Canceled, DeadlineExceeded, ResourceExhausted and Unavailable. */
const PASSING_CODES = [1, 4, 8, 14];

/** What etcd says when it will not answer. Any other text is left out: a proxy may echo the request. */
const REFUSALS = {
  "invalid user ID or password": "Check the settings username and password.",
  "user name is empty": "Set propbind.config.etcd.username and password.",
  "permission denied": "Give the user a role that may read this prefix.",
  "CommonName of client": "With users enabled, the gateway takes only client certificates without a CN.",
  "invalid auth token": undefined,
  "revision of auth store is old": undefined,
  "authentication is not enabled": undefined,
};

type Reason = keyof typeof REFUSALS;

/** etcd has answered, and will not serve the call. */
export class EtcdRefusal extends StoreFailure {
  constructor(readonly reason: Reason) {
    // A change to any user or role outdates every JWT, even one that is a moment old, so a later try will pass.
    const code = reason === "revision of auth store is old" ? "unavailable" : "unreadable";
    super(code, `is refused by etcd: ${reason}`, REFUSALS[reason]);
  }
}

/** Reads one reply, or one line of a stream. An error in it is thrown as a StoreFailure. */
export function readReply(status: number, text: string): Reply {
  const json = unlessThrown<Record<string, unknown> | null>(() => JSON.parse(text));
  const error = typeof json?.error === "object" ? (json.error as Status | null) : undefined;
  if (status !== 200 || error) throw failureOf(status, error ?? json ?? { message: text });
  const reply = (json?.result ?? json) as Reply | undefined;
  if (!isReply(reply)) throw malformedReply();
  if (reply.canceled && !reply.compact_revision) throw failureOf(503, { message: reply.cancel_reason });
  return reply;
}

function isReply(reply: Reply | undefined): reply is Reply {
  const isNumber = (text: unknown = "0"): boolean => typeof text === "string" && /^\d{1,20}$/.test(text);
  const isPair = (pair: KeyValue | undefined): boolean =>
    typeof pair?.key === "string" && typeof (pair.value ?? "") === "string" && isNumber(pair.mod_revision);
  if (!reply?.header || !isNumber(reply.header.revision)) return false;
  const { kvs = [], events = [] } = reply;
  return (
    Array.isArray(kvs) && Array.isArray(events) && [...kvs, ...events.map((event) => event?.kv)].every(isPair)
  );
}

function failureOf(status: number, { code, grpc_code, message }: Status): StoreFailure {
  const says = (phrase: string): boolean => String(message).includes(phrase);
  const refusal = (Object.keys(REFUSALS) as Reason[]).find(says);
  if (refusal) return new EtcdRefusal(refusal);
  const passing = ["no leader", "has been compacted", "future revision"].find(says);
  if (passing) return unavailable(`etcd says "${passing}"`);
  if (status === 200) return unavailable("the watch was closed");
  if (status >= 500 || PASSING_CODES.includes(grpc_code ?? code ?? 0)) return unavailable(`HTTP ${status}`);
  const hint = status === 404 ? "It needs etcd 3.4 or later, with enable-grpc-gateway on." : undefined;
  return unreadable(`HTTP ${status}`, hint);
}
