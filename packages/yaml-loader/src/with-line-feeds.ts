/** The text with LF for each CRLF and lone CR. Lines and columns stay where they were. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
