import { renderOrigin } from "@propbind/problems";
import { traitsOf } from "@propbind/sources/internal";
import { firstValue } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { concrete } from "../shape/shape.ts";

/** Warns where a general `.env` file hides a value of the profile `test`: the tests would run against the development database. */
export function checkHiddenTestValues({ roots, reader }: Session): void {
  function visit(place: Place): void {
    // A list comes whole, so its items do not know what they hide.
    const isList = concrete(place.shape).kind === "list";
    const winner = place.winner ?? (isList && place.children ? firstValue(place.nodes) : undefined);
    if (!winner) return void place.children?.forEach(visit);
    const { testSources } = traitsOf(winner.source);
    const hidden = firstValue(place.nodes.filter(({ source }) => testSources?.has(source)));
    if (!hidden || reader.resolve(hidden.property).text === place.text) return;
    // A value that asks for the variable has nothing hidden.
    if ([...reader.chainOf(hidden.property)].some(({ origin }) => origin === winner.property.origin)) return;
    place.with(winner).warn({
      code: "dotenv-in-test",
      message: `is set by a general .env file, which hides the test profile's value in ${renderOrigin(hidden.property.origin)}`,
      hint: "Move the line to the .env file of a profile, set it in .env.test, or pass envFiles: [] in tests.",
    });
  }
  roots.forEach(visit);
}
