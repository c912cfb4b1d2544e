import { renderOrigin } from "@propbind/problems";
import type { SourceNode } from "@propbind/sources";
import { traitsOf } from "@propbind/sources/internal";
import { firstValue } from "../session/nodes.ts";
import type { Place } from "../session/place.ts";
import type { Session } from "../session/session.ts";
import { concrete } from "../shape/shape.ts";

/** Warns where a general `.env` file hides a value of the profile `test`: the tests would run against the development database. */
export function checkHiddenTestValues({ roots, reader }: Session): void {
  const textsAt = ({ property, children }: SourceNode): string[] =>
    property ? [reader.resolve(property).text] : children.flatMap(textsAt);

  function visit(place: Place): void {
    // A list comes whole, so its items do not know what they hide.
    const isList = concrete(place.shape).kind === "list";
    const winner = place.winner ?? (isList && place.children ? firstValue(place.nodes) : undefined);
    if (!winner) return void place.children?.forEach(visit);
    const { testSources } = traitsOf(winner.source);
    const nodes = place.nodes.filter(({ source }) => testSources?.has(source));
    const hidden = firstValue(nodes);
    if (!hidden) return;
    // `${DATABASE_URL:other}` comes to the variable's own text, but `${DATABASE_URL}_test` does not.
    const written = nodes.filter(({ source }) => source === hidden.source).flatMap(textsAt);
    if ([place.text, textsTaken(place).join()].includes(written.join())) return;
    place.with(winner).warn({
      code: "dotenv-in-test",
      message: `is set by a general .env file, which hides the test profile's value in ${renderOrigin(hidden.property.origin)}`,
      hint: "Move the line to the .env file of a profile, set it in .env.test, or pass envFiles: [] in tests.",
    });
  }
  roots.forEach(visit);
}

const textsTaken = ({ children, text = "" }: Place): string[] => children?.flatMap(textsTaken) ?? [text];
