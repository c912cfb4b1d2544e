import type { BindRecord } from "@propbind/binder";
import { lettersOf } from "@propbind/names/internal";
import { variablePrefix } from "@propbind/sources/internal";
import { settingsOf } from "./settings.ts";

/** The key that a variable's name stands for. Any other name is a key already. */
export function keyFor(asked: string, envPrefix: string | undefined, bind: BindRecord): string {
  if (!/^[A-Z\d]+(?:_+[A-Z\d]+)*$/.test(asked)) return asked;
  const settings = settingsOf(bind, "", false);
  // A field may name a variable of its own, or take its value from a deprecated one or from `NAME_FILE`.
  const field = bind.fieldOf(asked) ?? settings.find(({ origin }) => origin?.resource === asked)?.name;
  if (!asked.includes("_")) return field ?? asked;
  const prefix = variablePrefix(envPrefix);
  const words = (asked.startsWith(prefix) ? asked.slice(prefix.length) : asked).toLowerCase();
  // The field that names the variable comes before one that only has a default and is spelled like it.
  const names = [...settings, ...(field ? [] : bind.values())].map(({ name }) => name);
  const lists = names.flatMap((name) => /^(.*?)\[0\]/.exec(name)?.[1] ?? []);
  const spelled = (keys: readonly string[], text: string): string | undefined =>
    keys.find((key) => lettersOf(key) === lettersOf(text));
  // `MAIL_TO_2` is an item if `mail.to` is a list, even past its end.
  const [, head = "", index, rest] = /^(.+?)_+(\d+)(_.+|)$/.exec(words) ?? [];
  const list = spelled(lists, head);
  const dotted = (text = ""): string => text.replace(/_+/g, ".");
  return (
    spelled([...names, ...lists], words) ??
    field ??
    (list ? `${list}[${index}]${dotted(rest)}` : dotted(words))
  );
}
