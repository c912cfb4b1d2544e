import { escapeControl } from "@propbind/problems";
import { quoted } from "../../terminal/terminal.ts";
import type { Field, Slot, Type } from "../infer/model.ts";
import { fieldKey } from "./names.ts";
import type { Validator } from "./validators.ts";

export const indented = (code: string): string => code.replace(/^(?=.)/gm, "  ");

/** A file's comment as JSDoc, with its line end. No text can close it, or act as a tag such as `@ts-ignore`. */
export function jsDoc(comment: readonly string[]): string {
  const lines = comment.map((line) =>
    escapeControl(line.replaceAll("\t", " "))
      .replaceAll("*/", "*\\/")
      .replace(/(?<![\w.])@/g, "\\@"),
  );
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

/** What the schemas of a module need from outside themselves. */
export interface Uses {
  /** Names from the validator's entry of propbind. */
  readonly imports: Set<string>;
  integer?: boolean;
}

/** The code of a slot's schema. It adds what that needs to `uses`. */
export function schemaCode(root: Slot, validator: Validator, uses: Uses, asWritten: boolean): string {
  const { namespace: ns } = validator;
  const fill = (pattern: string, ...parts: string[]): string =>
    pattern.replace(/%/g, () => parts.shift() ?? "");
  function own(name: string, argument = ""): string {
    uses.imports.add(name);
    return `${name}(${argument})`;
  }

  function slotCode({ type, isOptional, isNullable, env, isSensitive, isLiteral }: Slot): string {
    const plain = isOptional ? validator.optional : "%";
    const wrapper = isNullable ? validator[isOptional ? "nullish" : "nullable"] : plain;
    const code = fill(wrapper, typeCode(type));
    const options = [
      env !== undefined &&
        `env: ${typeof env === "string" ? quoted(env) : `[${env.map(quoted).join(", ")}]`}`,
      isSensitive && "sensitive: true",
      isLiteral && "literal: true",
    ].filter(Boolean);
    if (options.length === 0) return code;
    uses.imports.add("field");
    return fill(validator.field, code, `{ ${options.join(", ")} }`);
  }

  const fieldCode = (field: Field): string =>
    `${jsDoc(field.comment)}${fieldKey(field.name, asWritten)}: ${slotCode(field)},\n`;

  function typeCode(type: Type): string {
    switch (type.kind) {
      case "object":
        return fill(
          type.isOpen ? validator.openObject : `${ns}.object(%)`,
          `{\n${indented(type.fields.map(fieldCode).join(""))}}`,
        );
      case "list":
        return `${ns}.array(${slotCode(type.item)})`;
      case "map":
        return `${ns}.record(${ns}.string(), ${slotCode(type.item)})`;
      case "union":
        return `${ns}.union([${type.options.map(typeCode).join(", ")}])`;
      case "secret":
        return own("secret", type.inner && typeCode(type.inner));
      case "duration":
      case "url":
        return own(type.kind);
      case "size":
        return own("dataSize");
      case "json":
        return validator.json;
      case "integer":
        uses.integer = true;
        return "integer";
      default:
        return `${ns}.${type.kind === "text" ? "string" : type.kind}()`;
    }
  }
  return slotCode(root);
}
