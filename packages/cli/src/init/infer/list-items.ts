import { isListIndex } from "../../settings/spelling.ts";
import { groupsOf, isVariable, type Sample } from "./sample.ts";

/** The samples that have a list's index at `depth`. Indices that do not run from 0 in some document are keys of a map. */
export function listItems(samples: readonly Sample[], depth: number): Sample[] {
  const items = samples.filter(({ steps }) => isListIndex(steps[depth]));
  const documents = groupsOf(
    items.filter((item) => !isVariable(item)),
    ({ source, scope }) => `${source?.name} ${scope}`,
  );
  const hasGap = documents.some((document) => {
    const indices = new Set(document.map(({ steps }) => steps[depth]?.text));
    return [...indices].some((_, i) => !indices.has(String(i)));
  });
  return hasGap ? [] : items;
}

/** The items of a list that is written as one text. */
export function splitAtCommas(sample: Sample): Sample[] {
  const steps = [...sample.steps, { text: "0", uniform: "0", indexed: true }];
  return (sample.text?.split(",") ?? []).map((text) => ({ ...sample, steps, text: text.trim() }));
}
