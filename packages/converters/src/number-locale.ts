import { configError, unlessThrown } from "@propbind/problems/internal";
import { numeral } from "./numerals.ts";
import { refusal } from "./refusal.ts";

/** How numbers are written. */
export interface NumberOptions {
  /** A language tag, such as `de-DE`, whose decimal and group separators the text uses. */
  readonly locale?: string;
}

/** A function that rewrites a number from a locale to the plain form. */
export function delocalize(locale: string): (text: string) => string {
  const format = formatOf(locale);
  const parts = format.formatToParts(-1234567.5);
  const [group = ",", decimal = ".", minus = "-"] = ["group", "decimal", "minusSign"].map(
    (type) => parts.find((part) => part.type === type)?.value,
  );
  // People type a plain space or apostrophe where the locale has a typographic one.
  const typed = (text: string): string => text.replace(/\s/g, " ").replaceAll("’", "'").replace(minus, "-");

  return (text) => {
    const [whole = "", ...fraction] = typed(numeral(text)).split(decimal);
    const digits = whole.replaceAll(typed(group), "");
    // Groups must stand where the locale puts them, or German "1.5" would be read as 15.
    const isSound =
      /^[+-]?\d*$/.test(digits) &&
      (digits === whole ||
        (/\d/.test(digits) && typed(format.format(BigInt(digits))) === whole.replace("+", "")));
    if (!isSound)
      throw refusal(`must be a number as written in ${locale}, such as ${format.format(1234567.5)}`);
    return [digits, ...fraction].join(".");
  };
}

function formatOf(locale: string): Intl.NumberFormat {
  // A malformed tag gets the same answer as an unknown one.
  if (!unlessThrown(() => Intl.NumberFormat.supportedLocalesOf(locale).length))
    throw configError("schema", "is not a locale that this runtime knows", { value: locale });
  return new Intl.NumberFormat(locale, { numberingSystem: "latn", useGrouping: true });
}
