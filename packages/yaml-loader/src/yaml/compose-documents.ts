import { ConfigError, LIMITS, type Origin } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";
import type { CST, Document, ErrorCode } from "yaml";
import { tooDeep } from "../refusals.ts";
import { explainError, type LibraryError } from "./explain-error.ts";
import loadYaml from "./load-yaml.cjs";
import type { SourceText } from "./source-text.ts";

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
    onError(at: ErrorSource, code: ErrorCode, _message: string, isWarning?: boolean): void {
      if (!isWarning) first ??= { code, offset: offsetOf(at) };
    },
  });
  function* checked(documents: Iterable<Document.Parsed>): Generator<Document.Parsed> {
    for (const document of documents) {
      const [error] = document.errors;
      if (error) first ??= { code: error.code, offset: error.pos[0] };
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
      if (hasVersion) first ??= { code: "BAD_DIRECTIVE", offset: token.offset };
      hasVersion = true;
    } else if (token.type === "document") hasVersion = false;
    if (token.type === "error") first ??= { code: "UNEXPECTED_TOKEN", offset: token.offset };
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
    source.note(type, lexeme, offset);
    if (!budget.spend(type, lexeme)) throw budget.refusal(source.origin(offset));
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > LIMITS.nesting + 2) throw tooDeep(source.origin(offset));
  }
  yield* parser.end();
}

/** Counts the tokens given to `yaml`. One that costs it more memory or time than most counts as several. */
class TokenBudget {
  private spent = 0;
  private directives = 0;
  private blanksInRow = 0;
  private mostBlanksSinceContent = 0;

  /** False once the budget is used up. The type is that of `CST.tokenType`, or "text" for a scalar's text. */
  spend(type: string | null, lexeme: string): boolean {
    const isBlank = type === "newline" || type === "space";
    this.blanksInRow = isBlank ? this.blanksInRow + 1 : 0;
    this.mostBlanksSinceContent =
      isBlank || type === "comment" ? Math.max(this.mostBlanksSinceContent, this.blanksInRow) : 0;
    if (type === "directive-line") this.directives++;
    this.spent += this.costOf(type, lexeme);
    return this.spent <= LIMITS.yamlTokens;
  }

  /** The error for a file that used the budget up. */
  refusal(origin: Origin): ConfigError {
    const hint =
      "Split the file. Only one with anchors, tags, { }, values of several lines or a mistake has this limit.";
    return pastLimit(`${LIMITS.yamlTokens} YAML tokens`, origin, hint);
  }

  private costOf(type: string | null, lexeme: string): number {
    switch (type) {
      // This token only announces a scalar, whose text comes next.
      case "scalar":
        return 0;
      // Each starts an item, which has nodes even if it has no text.
      case "comma":
      case "seq-item-ind":
      case "explicit-key-ind":
        return 3;
      // Each document gets a schema and a copy of the directives.
      case "doc-start":
      case "doc-end":
        return 10 + this.directives;
      // For each comment, the parser goes over the blank lines above it again.
      case "comment":
        return 1 + Math.floor(this.mostBlanksSinceContent / 20);
      // The library builds such a scalar one character at a time.
      case "double-quoted-scalar":
        return 1 + Math.floor(lexeme.length / 10);
      // Any other token counts once for each of its lines.
      default:
        return type === "newline" ? 1 : lexeme.split("\n", LIMITS.yamlTokens + 1).length;
    }
  }
}
