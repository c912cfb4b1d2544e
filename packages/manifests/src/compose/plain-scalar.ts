const INTEGER = /^[-+]?(0x[\da-f]+|0o?[0-7]+|0b[01]+|0|[1-9]\d*)$/i;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?$/i;

/** What a container gets for a value without quotes. Compose reads its type, and prints it as Go does: `1.10` is `1.1`. */
export function plainScalar(text: string): string {
  if (/^(?:True|TRUE|False|FALSE)$/.test(text)) return text.toLowerCase();
  if (/^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text))
    return `${text} 00:00:00 +0000 UTC`;
  const bare = /^[-+\d]/.test(text) ? text.replaceAll("_", "") : text.replace(/(?<=\d)_(?=\d)/g, "");
  const digits = INTEGER.exec(bare)?.[1]?.replace(/^0(?=\d)/, "0o");
  if (digits && BigInt(digits) < 2n ** 64n) return `${bare.startsWith("-") ? "-" : ""}${BigInt(digits)}`;
  const number = FLOAT.test(bare) ? Number(bare) : Number.NaN;
  if (!Number.isFinite(number)) return text;
  const isShort = number === 0 || (Math.abs(number) >= 1e-4 && Math.abs(number) < 1e6);
  return isShort ? String(number) : number.toExponential().replace(/(?<=e[-+])\d$/, "0$&");
}
