import { validateHeaderName, validateHeaderValue } from "node:http";
import { Bindable, Binder } from "@propbind/binder";
import { NAMESPACES, skipOrRefuse } from "@propbind/environment/internal";
import type { Remote, StoreContext } from "../remote.ts";
import { ENCODING_HINT, splitUrl } from "../split-url.ts";
import { INTERVAL, SECRET, type Settings, storeSettings } from "../store-settings.ts";
import { configServerReader, readConfigServerReply, type Server } from "./config-server-reader.ts";

const PREFIXES = ["propbind.config.configserver", "spring.cloud.config"] as const;

const FIELDS = {
  uri: Bindable.listOf(Bindable.string),
  name: Bindable.string,
  profile: Bindable.listOf(Bindable.string),
  label: Bindable.listOf(Bindable.string),
  token: SECRET,
  headers: Bindable.mapOf(SECRET),
  pollInterval: INTERVAL,
  failFast: Bindable.boolean,
};

/** `configserver:http://host:8888`. Undefined if it is switched off, or optional and without an address. */
export function configServerRemote(context: StoreContext): Remote | undefined {
  const { location, profiles } = context;
  const [address = "", query = ""] = location.path.split(/\?(.*)/s);
  const stated = storeSettings(context, query, PREFIXES, FIELDS);
  if (!stated) return undefined;
  const { own, ...settings } = stated;
  const token = own.token && { "x-config-token": own.token };
  const headers = checkedHeaders({ ...own.headers, ...token }, context);
  const addresses = address ? address.split(/,\s*(?=https?:\/\/)/) : (own.uri ?? []);
  const servers = addresses.flatMap((url) => serversAt(url, headers, settings, context));
  if (servers.length === 0) {
    const hint =
      "There is no default host. Write configserver:http://host:8888, or set spring.cloud.config.uri.";
    const message = `${location.optional ? "is skipped: it " : ""}names no server`;
    return skipOrRefuse(location, message, hint, context.onWarning);
  }

  // `default` is the setting's own default in Spring, and so says nothing.
  const asked = own.profile?.length && String(own.profile) !== "default" ? own.profile : profiles;
  const start = `/${segment(own.name || applicationName(context))}/${asked.map(segment).join(",") || "default"}`;
  const paths = own.label?.length ? own.label.map((label) => `${start}/${segment(label)}`) : [start];
  const { pollInterval, failFast = false } = own;
  return {
    identity: JSON.stringify([servers, paths, asked, profiles, settings, pollInterval, failFast]),
    retry: settings.retry,
    onFailure: failFast ? "fail" : "warn",
    pollInterval,
    read: configServerReader(servers, paths, settings, (text) =>
      readConfigServerReply(text, asked, profiles.at(-1)),
    ),
  };
}

/** Gives the headers with names in lower case. One that HTTP cannot carry is refused without being quoted. */
function checkedHeaders(headers: Server["headers"], { refuse }: StoreContext): Server["headers"] {
  const entries = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value.trim()] as const);
  try {
    for (const [name, value] of entries) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
  } catch {
    throw refuse("has a token or header with a character that HTTP does not allow");
  }
  return Object.fromEntries(entries);
}

function serversAt(
  address: string,
  stated: Server["headers"],
  settings: Settings,
  { refuse }: StoreContext,
): Server[] {
  const [, protocol = "", rest = ""] = /^(https?):(.*)$/s.exec(address) ?? [];
  const url = splitUrl(protocol, rest);
  if (!url) throw refuse("needs an address such as http://host:8888", ENCODING_HINT);
  if (protocol === "http" && Object.keys(settings.tls).length > 0)
    throw refuse("has TLS settings, but would be read without TLS", "Use https://.");
  const password = settings.password ?? url.password;
  // As in Spring, a password alone is that of `user`.
  const username = settings.username ?? url.username ?? (password && "user");
  const basic = username && `Basic ${Buffer.from(`${username}:${password ?? ""}`).toString("base64")}`;
  if (basic && stated.authorization)
    throw refuse("has both a password and an authorization header", "Keep one.");
  const headers = { accept: "application/json", ...stated, ...(basic && { authorization: basic }) };
  return url.origins.map((origin) => ({ base: origin + url.path.replace(/\/$/, ""), headers }));
}

function applicationName({ sources }: StoreContext): string {
  for (const source of sources) {
    for (const namespace of NAMESPACES) {
      const name = new Binder([source], { placeholders: sources }).get(`${namespace}.application.name`);
      if (name) return name;
    }
  }
  return "application";
}

/** The server reads `(_)` as a slash, and a comma as one between names. */
const segment = (text: string): string =>
  encodeURIComponent(text.replaceAll("/", "(_)")).replaceAll("%2C", ",");
