import { escapeControl } from "@propbind/problems";
import type { Setting } from "../settings/settings.ts";
import { lines } from "../terminal/terminal.ts";
import { emptyLoss, escapePlaceholders, type FileFormat } from "./file-format.ts";

/** A Java `.properties` file, in UTF-8. */
export const propertiesFormat: FileFormat = (settings) => {
  // The loader trims a key even where it is escaped.
  const canHold = ({ name }: Setting): boolean =>
    name.charCodeAt(0) > 0x20 && name.charCodeAt(name.length - 1) > 0x20;
  const held = settings.filter(canHold);
  const others = settings.filter((setting) => !canHold(setting));
  const line = (setting: Setting): string =>
    `${withEscapes(setting.name, /[\\=: ]|^[#!]/g)}=${withEscapes(escapePlaceholders(setting), /\\|^ /g)}`;
  return {
    text: lines(held.map(line)),
    losses: {
      ...emptyLoss("a .properties file", held),
      "a .properties file cannot hold a key with space at its ends, so these are left out": others,
    },
  };
};

function withEscapes(text: string, special: RegExp): string {
  // Half of a surrogate pair has no form in UTF-8.
  return escapeControl(text.replace(special, "\\$&")).replace(
    /\p{Cs}/gu,
    (half) => `\\u${half.charCodeAt(0).toString(16)}`,
  );
}
