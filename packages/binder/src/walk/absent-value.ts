import { LIMITS } from "@propbind/problems";
import { configError } from "@propbind/problems/internal";
import { FAILED, type Place, UNBOUND } from "../session/place.ts";
import { concrete, defaultOf, passes } from "../shape/shape.ts";
import { finishObject } from "./bind-object.ts";
import { absentPreprocessed } from "./bind-preprocessed.ts";
import { validate } from "./bind-value.ts";

/**
 * The value of a place that no source sets: its default, or an empty section, so that the
 * defaults inside apply and each missing leaf is named. `wanted` asks for a value even of an optional shape.
 */
export function absentValue(place: Place, wanted = false): unknown {
  const { shape } = place;
  if (!place.parent) place.fill(defaultOf(shape));
  if (shape.validate && !shape.required) return validate(place, undefined, shape.validate);
  if (shape.default) return shape.default();
  if (!shape.required && !wanted) return UNBOUND;
  const section = emptySection(place);
  if (section === FAILED) return FAILED;
  if (section !== UNBOUND && !place.parent) place.fill(section);
  if (section !== UNBOUND) return shape.validate ? validate(place, section, shape.validate) : section;
  if (!shape.required && concrete(shape).kind === "list")
    return shape.kind === "list" && shape.as ? new Set() : [];
  return place.fail({ code: "missing", message: "" });
}

/** An empty object or map, or UNBOUND for any other shape. */
export function emptySection(place: Place): unknown {
  const shape = concrete(place.shape);
  if (shape.preprocess && place.parent) return absentPreprocessed(shape);
  if (shape.kind === "map") return shape.as ? new Map() : {};
  // The empty prefix can hold nothing but a section.
  if (shape.kind === "union" && place.name === "") return {};
  if (shape.kind === "union" && shape.discriminator && (!shape.isPlain || passes(shape.check, {}))) return {};
  if (shape.kind !== "object") return UNBOUND;
  if (place.shape.kind === "lazy" && place.name.split(".").length > LIMITS.nesting) {
    throw configError("schema", "requires itself without end", { name: place.name });
  }
  return finishObject(place, shape, {}, place.session.findings.length);
}
