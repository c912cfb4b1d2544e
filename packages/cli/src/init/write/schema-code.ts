import { escapeControl } from "@propbind/problems";
import { quoted } from "../../terminal/terminal.ts";
import type { Field, Slot, Type } from "../infer/model.ts";
import { fieldKey } from "../names.ts";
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

/** The kinds of type that the schemas of a module have, and `field` if one of them has options. */
export type Uses = Set<Type["kind"] | "field">;

/** The code of a slot's schema. It adds what that needs to `uses`. */
export function schemaCode(root: Slot, validator: Validator, uses: Uses, asWritten: boolean): string {
  const { namespace: ns } = validator;

  function slotCode({ types, isOptional, isNullable, env, isSensitive, isLiteral }: Slot): string {
    let code = unionCode(types);
    if (isNullable) code = validator.widened(code, isOptional ? "nullish" : "nullable");
    else if (isOptional) code = validator.widened(code, "optional");
    const options = [
      env !== undefined &&
        `env: ${typeof env === "string" ? quoted(env) : `[${env.map(quoted).join(", ")}]`}`,
      isSensitive && "sensitive: true",
      isLiteral && "literal: true",
    ].filter(Boolean);
    if (options.length === 0) return code;
    uses.add("field");
    return validator.field(code, `{ ${options.join(", ")} }`);
  }

  const fieldCode = (field: Field): string =>
    `${jsDoc(field.comment)}${fieldKey(field.name, asWritten)}: ${slotCode(field)},\n`;
  const fieldsCode = (fields: readonly Field[]): string => `{\n${indented(fields.map(fieldCode).join(""))}}`;

  function unionCode(types: readonly Type[]): string {
    const code = types.map(typeCode).join(", ");
    return types.length > 1 ? `${ns}.union([${code}])` : code;
  }

  function typeCode(type: Type): string {
    uses.add(type.kind);
    switch (type.kind) {
      case "object":
        return `${ns}.object(${fieldsCode(type.fields)})`;
      case "openObject":
        return validator.openObject(fieldsCode(type.fields));
      case "list":
        return `${ns}.array(${slotCode(type.item)})`;
      case "map":
        return `${ns}.record(${ns}.string(), ${slotCode(type.item)})`;
      case "secret":
        return `secret(${unionCode(type.inner)})`;
      case "dataSize":
      case "duration":
      case "url":
        return `${type.kind}()`;
      case "json":
        return validator.json;
      case "integer":
        return "integer";
      default:
        return `${ns}.${type.kind === "text" ? "string" : type.kind}()`;
    }
  }
  return slotCode(root);
}
