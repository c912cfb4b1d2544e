import { ConfigError, type Origin, type Problem } from "@propbind/problems";
import type { Property } from "../property.ts";
import { decodeDamaged, decodeText, notUtf8 } from "./decode-text.ts";
import type { TextFormat, Warn } from "./parse-text.ts";

/** What a byte that is not UTF-8 is read as. */
const DAMAGE = "\ufffd";

/** Decodes bytes and parses their text. Those that are not UTF-8 do no harm in a comment. */
export function parseBytes(
  format: TextFormat,
  parse: (text: string, onWarning: Warn) => Property[][],
  content: Uint8Array,
  resource: string,
  onWarning: Warn,
): Property[][] {
  const { text, isDamaged } = decodeDamaged(content, resource);
  if (!isDamaged) return parse(text, onWarning);

  const lines = text.split(/\r\n?|\n/);
  const damageOn = ({ line = 1 }: Partial<Origin> = {}): Origin | undefined => {
    const column = (lines[line - 1]?.indexOf(DAMAGE) ?? -1) + 1;
    return column > 0 ? { resource, line, column } : undefined;
  };
  const warnings: Problem[] = [];
  let documents: Property[][];
  try {
    documents = parse(text, (warning) => warnings.push(warning));
  } catch (error) {
    // The byte may be the cause of a mistake on its line, as a curly quote or a no-break space is.
    const origin = !format.fallback && error instanceof ConfigError && damageOn(error.problems[0]?.origin);
    throw origin ? notUtf8(origin) : error;
  }
  const damaged = firstDamaged(documents.flat());
  if (!damaged) {
    for (const warning of warnings) onWarning(warning);
    return documents;
  }
  if (!format.fallback) throw notUtf8(damageOn(damaged.origin) ?? damaged.origin);
  return parse(decodeText(content, resource, format.fallback), onWarning).map((properties) =>
    properties.map((one) => (isOtherCodePage(one.value) ? { doubt: "latin1", ...one } : one)),
  );
}

function firstDamaged(properties: readonly Property[]): Property | undefined {
  for (const property of properties)
    for (let one: Property | undefined = property; one; one = one.earlier)
      if (one.key.includes(DAMAGE) || one.value.includes(DAMAGE)) return one;
  return undefined;
}

/** What Windows-1252 gives for the bytes above ASCII. */
const HIGH = String.raw`\x80-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ`;
const LETTER = "À-ÖØ-öø-ÿŠŒŽšœžŸ";

/** What text in another code page looks like once it is read as Latin-1, and no Western language does. */
const SIGNS = [
  // Cyrillic, Greek, Hebrew, Arabic and East Asian text has words, or whole values, with no ASCII letter.
  `(?<![a-zA-Z${LETTER}])[${LETTER}]{3,}(?![a-zA-Z${LETTER}])`,
  `[${LETTER}]{5}`,
  `^(?=[^a-zA-Z]*$)[^${LETTER}]*(?:[${LETTER}][^\\0-\\x7f\\xa0»”’…]|(?<=[^\\0-\\x7f\\xa0«“„‘¿¡])[${LETTER}])`,
  // Central European and DOS letters become symbols inside words.
  `[a-zA-Z${LETTER}](?:[³¹¿±¶¾¼¡£¥¯¦¬„”‚†‡ˆ‰][a-z${LETTER}]{2}|[a-z${LETTER}](?:[¹¿±¶¾¼Ÿ]|³[a-z])|[a-z]{2}³)|[£¥³¯][${LETTER}]`,
  // Shift JIS starts most characters with one of these bytes.
  `[\\x80-\\x9f]|[‚ƒ][${HIGH}]|ƒ.ƒ`,
];

/** Whether text that was read as Latin-1 was probably saved in another code page. */
function isOtherCodePage(text: string): boolean {
  return /[\x80-\u2122]/.test(text) && new RegExp(SIGNS.join("|")).test(text.slice(0, 1000));
}
