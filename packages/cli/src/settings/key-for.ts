import type { BindRecord } from "@propbind/binder";
import { lettersOf } from "@propbind/names/internal";
import { variablePrefix } from "@propbind/sources/internal";
import { settingsOf } from "./settings.ts";

/** The key that a name stands for: that of a variable, or one with a list's index between dots. */
export function keyFor(asked: string, envPrefix: string | undefined, bind: BindRecord): string {
  const isVariable = /^[A-Z\d]+(?:_+[A-Z\d]+)*$/.test(asked);
  if (!isVariable && !/\.\d/.test(asked)) return asked;
  const settings = settingsOf(bind, "", false);
  // A field may name a variable of its own, or take its value from a deprecated one or from `NAME_FILE`.
  const field = bind.fieldOf(asked) ?? settings.find(({ origin }) => origin?.resource === asked)?.name;
  // The field that names the variable comes before one that only has a default and is spelled like it.
  const names = [...settings, ...(field ? [] : bind.values())].map(({ name }) => name);
  const lists = names.flatMap((name) => /^(.*?)\[0\]/.exec(name)?.[1] ?? []);
  const spelled = (keys: readonly string[], text: string): string | undefined =>
    keys.find((key) => lettersOf(key) === lettersOf(text));
  /** `mail.to.2` is an item if `mail.to` is a list, even past its end. */
  function withIndex(key: string): string {
    const [, head = "", index, rest] = /^(.+?)\.(\d+)(\..+|)$/.exec(key) ?? [];
    const list = spelled(lists, head);
    return list ? `${list}[${index}]${rest}` : key;
  }
  if (!isVariable) return withIndex(asked);
  if (!asked.includes("_")) return field ?? asked;
  const prefix = variablePrefix(envPrefix);
  const words = (asked.startsWith(prefix) ? asked.slice(prefix.length) : asked).toLowerCase();
  return spelled([...names, ...lists], words) ?? field ?? withIndex(words.replace(/_+/g, "."));
}
