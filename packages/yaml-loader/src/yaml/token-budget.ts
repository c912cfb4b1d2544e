import { type ConfigError, LIMITS, type Origin } from "@propbind/problems";
import { pastLimit } from "@propbind/problems/internal";

/** Counts the tokens given to `yaml`. One that costs it more memory or time than most counts as several. */
export class TokenBudget {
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
