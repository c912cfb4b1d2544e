import type { PropertySource } from "@propbind/sources";
import { withTraits } from "@propbind/sources/internal";
import type { DotenvFile } from "../files/dotenv-files.ts";
import {
  type ConfigFiles,
  type Document,
  inOrder,
  profilesNamedBy,
  sourcesOf,
} from "../locations/config-files.ts";

/** The sources of a load under the profile `test`, in which each general `.env` file knows what it should not hide. */
export function withTestSources(tree: ConfigFiles, dotenv: readonly DotenvFile[]): PropertySource[] {
  const isForTests = (one: Document): boolean =>
    one.profile === "test" || profilesNamedBy(one).includes("test");
  const testSources = new Set([
    ...sourcesOf(inOrder(tree.documents().filter(isForTests))),
    ...dotenv.flatMap(({ profile, sources }) => (profile === "test" ? sources : [])),
  ]);
  const general = dotenv.flatMap(({ profile, sources }) => (profile === undefined ? sources : []));
  return tree
    .sources()
    .map((source) =>
      testSources.size > 0 && general.includes(source) ? withTraits(source, { testSources }) : source,
    );
}
