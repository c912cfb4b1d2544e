import { ConfigError, LIMITS } from "@propbind/problems";
import type { CST, Document, ErrorCode } from "yaml";
import { tooDeep } from "../refusals.ts";
import { explainError, type LibraryError } from "./explain-error.ts";
import loadYaml from "./load-yaml.cjs";
import type { SourceText } from "./source-text.ts";
import { TokenBudget } from "./token-budget.ts";

type ErrorSource = number | readonly number[] | { readonly offset: number };

/**
 * `yaml`'s documents, with every scalar as text. The first error is thrown: the rest tend to follow from it.
 * With `isStream`, the limit on tokens is that of each document.
 */
export function* composeDocuments(source: SourceText, isStream: boolean): Generator<Document.Parsed> {
  // Duplicate keys, merge keys and tags are left to TreeBuilder, which handles them in linear time.
  const options = { schema: "failsafe", resolveKnownTags: false, merge: false, uniqueKeys: false };
  const composer = new (loadYaml().Composer)(options);
  let first: LibraryError | undefined;
  // The composer's own handler builds an Error for each of what may be a million mistakes.
  Object.assign(composer, {
    onError(at: ErrorSource, code: ErrorCode, message: string, isWarning?: boolean): void {
      if (!isWarning) first ??= { code, message, offset: offsetOf(at) };
    },
  });
  function* checked(documents: Iterable<Document.Parsed>): Generator<Document.Parsed> {
    for (const document of documents) {
      const [error] = document.errors;
      if (error) first ??= { code: error.code, message: error.message, offset: error.pos[0] };
      if (first) break;
      yield document;
    }
    if (first?.code === "RESOURCE_EXHAUSTION") throw tooDeep(source.origin(first.offset));
    if (first) throw new ConfigError([explainError(first, source)]);
  }
  let hasVersion = false;
  for (const token of parseTokens(source, isStream)) {
    // YAML forbids a second version directive, which the composer lets pass.
    if (token.type === "directive" && /^%YAML\s/.test(token.source)) {
      if (hasVersion) first ??= { code: "BAD_DIRECTIVE", message: "", offset: token.offset };
      hasVersion = true;
    } else if (token.type === "document") hasVersion = false;
    if (token.type === "error") first ??= { code: "UNEXPECTED_TOKEN", message: "", offset: token.offset };
    yield* checked(composer.next(token));
  }
  yield* checked(composer.end(true, source.text.length));
}

function offsetOf(at: ErrorSource): number {
  if (typeof at === "number") return at;
  return "offset" in at ? at.offset : (at[0] ?? 0);
}

/** Feeds the parser one token at a time, so that it is stopped before it runs out of stack or heap. */
function* parseTokens(source: SourceText, isStream: boolean): Generator<CST.Token> {
  const { CST, Lexer, Parser } = loadYaml();
  const parser = new Parser();
  let budget = new TokenBudget();
  let isScalarText = false;
  for (const lexeme of new Lexer().lex(source.text)) {
    const { offset } = parser;
    const type: string | null = isScalarText ? "text" : CST.tokenType(lexeme);
    isScalarText = type === "scalar";
    if (isStream && type === "doc-start") budget = new TokenBudget();
    if (type === "anchor" || type === "tag") source.labels.push(offset);
    if (type === "single-quoted-scalar" || type === "double-quoted-scalar") source.quotes.push(offset);
    if (!budget.spend(type, lexeme)) throw budget.refusal(source.origin(offset));
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > LIMITS.nesting + 2) throw tooDeep(source.origin(offset));
  }
  yield* parser.end();
}
