import { escapeControl, type Origin, renderOrigin } from "@propbind/problems";
import type { BoundProperty } from "./configprops-handler.ts";

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; --quiet: #59636e; --rule: #d1d9e0 }
@media (prefers-color-scheme: dark) { :root { --quiet: #9198a1; --rule: #3d444d } }
body { max-width: 72rem; margin: 1.5rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem; margin: 0 }
p, .shadowed { color: var(--quiet) }
input { font: inherit; box-sizing: border-box; width: 100%; padding: .45rem .6rem }
table { border-collapse: collapse; width: 100%; table-layout: fixed }
th, td { text-align: left; vertical-align: top; padding: .35rem .6rem .35rem 0; border-bottom: 1px solid var(--rule) }
tbody { font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }
tbody th { font-weight: inherit }
thead th:last-child { width: 40% }
`;

const SCRIPT = `
const search = document.querySelector("input");
const rows = [...document.querySelectorAll("tbody tr")];
const fold = (text) => text.toLowerCase().replace(/[-_.[\\]]/g, "");
const texts = rows.map((row) => fold([...row.cells].map((cell) => cell.textContent).join(" ")));
search.addEventListener("input", () => {
  const words = fold(search.value).split(" ");
  rows.forEach((row, i) => { row.hidden = !words.every((word) => texts[i].includes(word)); });
  document.querySelector("output").value = rows.filter((row) => !row.hidden).length;
});
`;

/** The page, whole. Only its own style and script carry the `nonce`, so nothing else in it can run. */
export function configpropsPage(
  activeProfiles: readonly string[],
  properties: readonly BoundProperty[],
  nonce: string,
): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Configuration</title>
<style nonce="${nonce}">${STYLE}</style>
<h1>Configuration</h1>
<p>Active profiles: ${text(activeProfiles.join(", ") || "none")}</p>
<input type="search" aria-label="Search" placeholder="Search names in any spelling, values and origins" autocomplete="off" autofocus>
<p><output>${properties.length}</output> of ${properties.length} properties</p>
<table>
<thead><tr><th scope="col">Property</th><th scope="col">Value</th><th scope="col">Origin</th></tr></thead>
<tbody>${properties.map(row).join("")}</tbody>
</table>
<script nonce="${nonce}">${SCRIPT}</script>
</html>
`;
}

function row({ name, value, origin, shadowed }: BoundProperty): string {
  const from = (where: Origin | undefined): string => (where ? text(renderOrigin(where)) : "default");
  const lost = shadowed.map(
    (one) => `<div class="shadowed">shadows <s>${text(one.value)}</s> from ${from(one.origin)}</div>`,
  );
  return `<tr><th scope="row">${text(name)}</th><td>${text(value)}</td><td><div>${from(origin)}</div>${lost.join("")}</td></tr>`;
}

const text = (raw: string): string =>
  escapeControl(raw).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
