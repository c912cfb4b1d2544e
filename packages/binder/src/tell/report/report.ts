import { ConfigError, MASK, type Problem, renderOrigin } from "@propbind/problems";
import { MOST_SHOWN } from "@propbind/problems/internal";
import type { Property } from "@propbind/sources";
import type { Warn } from "@propbind/sources/internal";
import type { Finding } from "../../session/finding.ts";
import type { Place } from "../../session/place.ts";
import type { Session } from "../../session/session.ts";
import { PlaceRecord } from "../record/name-record.ts";
import {
  blankHint,
  blankVariableHint,
  formatHint,
  howToSet,
  nearMissAdvice,
  nearMissFinder,
  ownMessage,
  placeholderAdvice,
} from "./advice.ts";
import { codeFrame } from "./code-frame.ts";
import { scrubber, secretTextsIn } from "./scrub.ts";

const VALUE_CODES = ["conversion", "validation"];

/** Sends the warnings and throws the problems, each cause once. */
export function report(session: Session, onWarning: Warn): void {
  const nearMisses = new Set<Property>();
  const problems = distinct(toProblems(session, session.findings, nearMisses));
  // What a warning is about could be a secret under a wrong name, so none shows its value.
  const warnings = session.warnings.flatMap((warning) =>
    warning.place.property && nearMisses.has(warning.place.property) ? [] : { ...warning, hideValue: true },
  );
  for (const warning of distinct(toProblems(session, warnings))) onWarning(warning);
  if (problems.length > 0) throw new ConfigError(problems);
}

/** Two targets that share a key would each report it. */
function distinct(problems: readonly Problem[]): Problem[] {
  return [
    ...new Map(problems.map((p) => [JSON.stringify([p.code, p.name, p.message, p.origin]), p])).values(),
  ];
}

/** Turns findings into problems that are safe to show. `nearMisses` receives the keys that hints point at. */
export function toProblems(
  session: Session,
  findings: readonly Finding[],
  nearMisses = new Set<Property>(),
): Problem[] {
  let scrubAll: ((message: string) => string) | undefined;
  let findNearMiss: ReturnType<typeof nearMissFinder> | undefined;

  function missing({ code, place, hint }: Finding, name: string, isDetailed: boolean): Problem {
    findNearMiss ??= nearMissFinder(session);
    const near = isDetailed ? findNearMiss(name) : undefined;
    if (near) nearMisses.add(near.property);
    const advice = near
      ? nearMissAdvice(near, place, name)
      : { hint: blankVariableHint(place) ?? hint ?? blankHint(place) };
    const hints = [ownMessage(place, undefined), advice.hint].filter(Boolean).join(" ") || undefined;
    return withoutUnset({ code, name, message: howToSet(place), ...advice, hint: hints });
  }

  function scrub({ mayQuote, place }: Finding, text: string): string {
    if (!mayQuote) return text;
    if (mayQuote === "own") return scrubber(secretTextsIn([place]))(text);
    // While a hook runs, its place is not yet linked to the roots.
    scrubAll ??= scrubber(secretTextsIn([...session.roots, ...findings.map((one) => one.place)]));
    return scrubAll(text);
  }

  return findings.map((finding, i): Problem => {
    const { code, place, failure, hideValue, suggestion } = finding;
    const record = new PlaceRecord(place, code === "unknown-property");
    const isDetailed = i < MOST_SHOWN;
    if (code === "missing") return missing(finding, record.name, isDetailed);

    const show = (text: string): string => maskSwallowedLine(record.show(text));
    const { winner, text } = place;
    const whole = winner?.property.aliasOf ?? winner?.property;
    const origin = firstPropertyIn(place)?.origin;
    const isFramed = isDetailed && !hideValue && record.name === place.name && whole && winner;
    const isRefused = code === "conversion" && finding.mayQuote && !hideValue;
    const isAboutValue = isDetailed && VALUE_CODES.includes(code);
    const hint =
      (isAboutValue && blankVariableHint(place)) ||
      (isRefused && (formatHint(place) ?? (!record.isSecret && ownMessage(place, text)))) ||
      finding.hint;
    const holder = isAboutValue ? whole : undefined;
    return withoutUnset({
      code,
      name: record.name,
      message: finding.discreet && record.isSecret ? finding.discreet : scrub(finding, finding.message),
      value: text === undefined || hideValue ? undefined : show(text),
      origin: origin && record.showOrigin(origin),
      hint: hint ? scrub(finding, hint) : holder && placeholderHint(place, holder),
      suggestion,
      ...(failure && placeholderAdvice(place, failure)),
      frame: isFramed ? codeFrame(winner.source, whole, show(whole.value)) : undefined,
    });
  });
}

const withoutUnset = (problem: Problem): Problem =>
  Object.fromEntries(
    Object.entries(problem).filter(([, member]) => member !== undefined),
  ) as unknown as Problem;

/**
 * Masks a setting that has become part of the value before it, and may be a secret. YAML joins a line that
 * lacks its `: ` to the one above, and so does `echo ... >> .env` if the file has no last line end.
 */
const maskSwallowedLine = (text: string): string =>
  text.replace(/(?<=\S [\w.-]{1,64}[=:]|.[A-Z]_[A-Z\d]{1,64}=)(?!\/\/)\S.*/s, MASK);

/** The line of a bad value shows only its placeholder, so this says where the text came from. */
function placeholderHint({ reader }: Place, holder: Property): string | undefined {
  const drawn = reader.resolve(holder).references.find(({ property }) => property)?.property;
  return drawn && `Its placeholder is set by ${renderOrigin(drawn.origin)}.`;
}

/** A problem with a whole section points at the first of its values. */
function firstPropertyIn({ property, children }: Place): Property | undefined {
  return property ?? (children?.[0] && firstPropertyIn(children[0]));
}
