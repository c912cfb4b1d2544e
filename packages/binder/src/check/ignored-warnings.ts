import { lettersOf } from "@propbind/names/internal";
import type { Problem } from "@propbind/problems";
import type { BinderOptions } from "../binder.ts";
import type { Session } from "../session/session.ts";

type Rules = NonNullable<BinderOptions["ignoreWarnings"]>;

/** Whether the option `ignoreWarnings` covers a warning. A name may also be that of the variable or the file. */
export function isIgnored({ code, name, origin }: Omit<Problem, "message">, rules: Rules = []): boolean {
  return rules.some((rule) => {
    if (typeof rule === "string") return rule === code;
    if (rule.code !== code) return false;
    const letters = lettersOf(rule.name ?? "");
    let start = "";
    // A warning about a line of `.env` has the variable for its name.
    const elements = name.split(name === name.toUpperCase() ? /[._[]/ : /[.[]/);
    const starts = elements.map((element) => (start += lettersOf(element)));
    return ["", ...starts, lettersOf(origin?.resource ?? "")].includes(letters);
  });
}

/** Takes the ignored warnings out of a bind, before any work is done to word them. */
export function dropIgnored(session: Session, rules: Rules): void {
  session.warnings = session.warnings.filter(
    ({ code, place }) => !isIgnored({ code, name: place.name, origin: place.property?.origin }, rules),
  );
}
