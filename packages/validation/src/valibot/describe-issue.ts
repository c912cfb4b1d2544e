import type { BaseIssue } from "valibot";

const COMPARISONS: Readonly<Record<string, string>> = {
  min: "at least ",
  max: "at most ",
  gt: "greater than ",
  lt: "less than ",
  "": "exactly ",
  not: "other than ",
};

const PHRASES: Readonly<Record<string, string>> = {
  non_empty: "must not be empty",
  empty: "must be empty",
  integer: "must be a whole number",
  safe_integer: "must be a whole number",
  finite: "must be a finite number",
  email: "must be an e-mail address",
  rfc_email: "must be an e-mail address",
  url: "must be a URL",
  uuid: "must be a UUID",
  ip: "must be an IP address",
  ipv4: "must be an IPv4 address",
  ipv6: "must be an IPv6 address",
  digits: "must hold only digits",
  trimmed: "must have no space at its ends",
  non_trimmed: "must have space at an end",
  parse_json: "must be JSON",
  never: "must not be set",
};

/** Says what is required, from the schema alone. It never quotes the input. */
export function describeIssue({ kind, type, requirement, expected, input }: BaseIssue<unknown>): string {
  const phrase = PHRASES[type];
  if (phrase) return phrase;
  const wanted = requirement instanceof Date ? requirement.toISOString() : String(requirement);
  const [, bound = "", measure] =
    /^(?:(min|max|gt|lt|not)_)?(value|length|size|entries|bytes|words|graphemes|code_points)$/.exec(type) ??
    [];
  if (measure === "value") return `must be ${COMPARISONS[bound]}${wanted}`;
  if (measure) {
    const isCount = measure === "length" || measure === "size";
    const unit = !isCount ? measure.replace("_", " ") : typeof input === "string" ? "characters" : "items";
    return `must have ${COMPARISONS[bound]}${wanted} ${wanted === "1" ? unit.replace(/ies$/, "y").replace(/s$/, "") : unit}`;
  }
  const choices = Array.isArray(requirement) ? requirement.join(", ") : wanted;
  const requirements: Readonly<Record<string, string>> = {
    regex: `must match ${wanted}`,
    multiple_of: `must be a multiple of ${wanted}`,
    starts_with: `must start with ${expected}`,
    ends_with: `must end with ${expected}`,
    includes: `must contain ${JSON.stringify(wanted)}`,
    excludes: `must not contain ${JSON.stringify(wanted)}`,
    values: `must be one of ${choices}`,
    not_values: `must not be one of ${choices}`,
  };
  if (requirements[type]) return requirements[type];
  if (/check|custom|raw|_item|guard/.test(type)) return "is not valid";
  return kind === "schema" && expected
    ? `must be of the type ${expected}`
    : `must be a valid ${type.replace(/^(?:to|parse)_/, "").replaceAll("_", " ")}`;
}
