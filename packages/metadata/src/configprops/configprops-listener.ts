import { type ConfigpropsOptions, configpropsHandler } from "./configprops-handler.ts";

/** What is used of `IncomingMessage`, so that the types need no `@types/node`. */
type NodeRequest = {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: { readonly accept?: string | undefined };
};

type NodeResponse = {
  writeHead(status: number, headers?: Record<string, string>): unknown;
  end(body?: string): unknown;
};

/**
 * `configpropsHandler` for `node:http`, Express and their like. It checks no credentials either.
 * @example app.get("/admin/configprops", requireAdmin, configpropsListener(definitions, { environment }))
 */
export function configpropsListener(
  definitions: object,
  options: ConfigpropsOptions,
): (request: NodeRequest, response: NodeResponse) => Promise<void> {
  const handle = configpropsHandler(definitions, options);
  return async ({ method = "GET", url = "", headers }, response) => {
    try {
      // Request refuses some methods and paths that Node lets through, and only the query matters.
      const query = /\?.*/s.exec(url)?.[0] ?? "";
      const init = {
        method: /^(?:GET|HEAD)$/.test(method) ? method : "POST",
        headers: { accept: headers.accept ?? "" },
      };
      const answer = handle(new Request(`http://localhost/${query}`, init));
      const body = await answer.text();
      response.writeHead(answer.status, Object.fromEntries(answer.headers));
      response.end(body);
    } catch {
      // A rejection would end the process, and the error may quote a value.
      response.writeHead(500);
      response.end();
    }
  };
}
