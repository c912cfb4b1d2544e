import { readContainer } from "@propbind/manifests/internal";

const indented = (text: string, spaces: number): string => text.replace(/^(?=.)/gm, " ".repeat(spaces));

/** A Deployment `shop` with the one container `web`, whose own keys start on line 9. */
export const pod = (container: string, rest = ""): string =>
  `apiVersion: apps/v1\nkind: Deployment\nmetadata: {name: shop}\nspec:\n  template:\n    spec:\n      containers:\n        - name: web\n${indented(container, 10)}\n${indented(rest, 6)}\n`;

export const resource = (kind: string, name: string, body: string): string =>
  `---\napiVersion: v1\nkind: ${kind}\nmetadata: {name: ${name}}\n${body}\n`;

/** A Compose file with the service `web`, whose own keys start on line 4. */
export const service = (body: string, rest = ""): string =>
  `services:\n  web:\n    image: shop\n${indented(body, 4)}\n${rest}\n`;

/** The variables that a container of some files in a folder gets. */
export function variablesOf(
  cwd: string,
  manifests: string[],
  service?: string,
  shell = {},
): Record<string, string> {
  const { variables } = readContainer({ manifests, service, shell, imageVariables: {}, cwd, root: cwd });
  return Object.fromEntries([...variables].map(([name, { text }]) => [name, text]));
}
