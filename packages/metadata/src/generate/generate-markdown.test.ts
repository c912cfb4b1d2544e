import { defineConfig, field, secret } from "propbind";
import * as v from "valibot";
import { expect, test } from "vitest";
import { generateMarkdown } from "./generate-markdown.ts";

const rowsOf = (entries: v.ObjectEntries): string[] =>
  generateMarkdown({ a: defineConfig("a", v.object(entries)) }, { envPrefix: "shop" })
    .split("\n")
    .filter((line) => line.startsWith("| `"));

test("each property has a row with its variable, type, default and notes", () => {
  expect(
    rowsOf({
      hostName: v.pipe(v.string(), v.description("The host"), field({ env: "SMTP_HOST" })),
      mode: v.optional(v.picklist(["x", "y"]), "x"),
      pin: v.optional(secret(), "1234"),
      old: v.pipe(v.optional(v.string()), field({ deprecated: { replacement: "mode" } })),
      tls: v.optional(v.pipe(v.object({ file: v.string() }), v.description("Unset for plain text."))),
      pools: v.record(v.string(), v.object({ size: v.optional(v.number()) })),
    }),
  ).toEqual([
    "| `a.host-name` | `SMTP_HOST`, `SHOP_A_HOST_NAME` | `string` | **required** | The host. |",
    "| `a.mode` | `SHOP_A_MODE` | `enum` | `x` | Values: `x`, `y`. |",
    "| `a.pin` | `SHOP_A_PIN` | `string` | not shown | Secret. |",
    "| `a.old` | `SHOP_A_OLD` | `string` |  | **Deprecated.** Use `a.mode` instead. |",
    "| `a.tls` |  |  |  | Unset for plain text. |",
    "| `a.tls.file` | `SHOP_A_TLS_FILE` | `string` | required in its section |  |",
    "| `a.pools` | `SHOP_A_POOLS_*` | `map<string, object>` |  |  |",
    "| `a.pools.*.size` | `SHOP_A_POOLS_*_SIZE` | `number` |  |  |",
  ]);
});

test("no description or default can break the table or add markup", () => {
  const description = v.description<string, string>("a | b\n\n<img src=x> [l](u) *c* `x|y` `");
  expect(rowsOf({ b: v.optional(v.pipe(v.string(), description), "`|\n") })).toEqual([
    '| `a.b` | `SHOP_A_B` | `string` | `` "`\\|\\n" `` | a \\| b \\<img src=x\\> \\[l\\](u) \\*c\\* `x\\|y` \\`. |',
  ]);
});

test("in a section's default, only the part that varies is withheld", () => {
  let calls = 0;
  const peer = v.object({ id: v.number(), tls: v.object({ port: v.number() }), pin: secret() });
  const preset = () => ({ id: calls++, tls: { port: 443 }, pin: "1234" });
  expect(rowsOf({ peer: v.optional(peer, preset) })).toEqual([
    "| `a.peer.id` | `SHOP_A_PEER_ID` | `number` | varies |  |",
    "| `a.peer.tls.port` | `SHOP_A_PEER_TLS_PORT` | `number` | `443` |  |",
    "| `a.peer.pin` | `SHOP_A_PEER_PIN` | `string` | not shown | Secret. |",
  ]);
});

test("a default that varies is not written down, and a section that repeats is listed once", () => {
  let calls = 0;
  const node = v.object({ name: v.string(), kids: v.optional(v.array(v.lazy(() => node))) });
  expect(rowsOf({ id: v.optional(v.number(), () => calls++), tree: node })).toEqual([
    "| `a.id` | `SHOP_A_ID` | `number` | varies |  |",
    "| `a.tree.name` | `SHOP_A_TREE_NAME` | `string` | **required** |  |",
    "| `a.tree.kids` | `SHOP_A_TREE_KIDS` | `list<object>` |  | Nests the properties of `a.tree`. |",
  ]);
});

test("a variable of the shell's is said to count only in .env, unless the field names it", () => {
  const root = defineConfig(
    "",
    v.object({ user: v.string(), home: v.pipe(v.string(), field({ env: "HOME" })) }),
  );
  expect(generateMarkdown({ root })).toContain("| `user` | `USER` in .env |");
  expect(generateMarkdown({ root })).toContain("| `home` | `HOME` |");
});

test("each definition has a heading and its description, and stars are explained only if a name has one", () => {
  const fields = v.pipe(v.object({ port: v.number() }), v.description("Outgoing mail"));
  const mail = defineConfig("mail", fields);
  expect(generateMarkdown({ mail })).toMatch(/^# Configuration reference\n\n## `mail`\n\nOutgoing mail/);
  const pools = defineConfig("pools", v.array(fields));
  expect(generateMarkdown({ pools })).toContain("`[*]` stands for an index");
});
