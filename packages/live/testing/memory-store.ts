import type { ConfigStore, StoreDocument, StoreRequest } from "../src/index.ts";

/** A store for `memory:` whose documents a test sets. An Error in their place makes reads fail. */
export function memoryStore(documents: readonly StoreDocument[] | Error | undefined) {
  const requests: StoreRequest[] = [];
  const watches: { request: StoreRequest; changed: () => void }[] = [];
  let content = documents;
  const store: ConfigStore = {
    scheme: "memory",
    async read(request) {
      requests.push(request);
      if (content instanceof Error) throw content;
      return content;
    },
    watch: (request, changed) => void watches.push({ request, changed }),
  };
  function set(next: typeof documents): void {
    content = next;
    for (const { changed } of watches) changed();
  }
  return { stores: [store], requests, watches, set };
}
