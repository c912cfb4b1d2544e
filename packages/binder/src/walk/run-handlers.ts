import type { BindEvent } from "../session/bind-handler.ts";
import { FAILED, type Place, UNBOUND } from "../session/place.ts";
import { toProblems } from "../tell/report/report.ts";

/** Runs `bind` between the hooks of the session's handlers. */
export function runHandlers(place: Place, bind: () => unknown): unknown {
  const { handlers, findings } = place.session;
  const { name } = place;
  const event = (): BindEvent => ({ name, target: place.shape, origin: place.property?.origin });

  for (const handler of handlers) {
    const shape = handler.onStart?.(event());
    if (!shape) continue;
    place.shape = shape;
    place.session.targets.add({ name, shape });
  }
  const before = findings.length;
  let value = bind();

  for (const handler of handlers) {
    if (findings.length === before || !handler.onFailure) continue;
    const recovery = handler.onFailure({
      ...event(),
      problems: toProblems(place.session, findings.slice(before)),
    });
    if (!recovery) continue;
    findings.length = before;
    Object.assign(place, { isFailed: false, value: recovery.value });
    value = recovery.value === undefined ? UNBOUND : recovery.value;
  }
  const isBound = findings.length === before && value !== UNBOUND && value !== FAILED;
  for (const handler of isBound ? handlers : []) {
    const replacement = handler.onSuccess?.({ ...event(), value });
    if (replacement !== undefined) value = place.value = replacement;
  }
  for (const handler of handlers) handler.onFinish?.({ ...event(), value: isBound ? value : undefined });
  return value;
}
