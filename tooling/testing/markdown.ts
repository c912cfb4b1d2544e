interface Block {
  readonly language: string;
  readonly title: string | undefined;
  /** The rest of the fence's line. */
  readonly flags: string;
  readonly text: string;
}

/** The fenced code blocks of a page. */
export function blocksOf(markdown: string): Block[] {
  const fences = markdown.matchAll(/^```(\w*)(?: title="([^"]*)")?(.*)\n([\s\S]*?)^```$/gm);
  return [...fences].map(([, language = "", title, flags = "", text = ""]) => ({
    language,
    title,
    flags,
    text,
  }));
}
