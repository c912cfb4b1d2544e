/**
 * A name below another. No dot goes before a bracket, or beside an empty name.
 * @example joinName("mail.to", "[0]") // "mail.to[0]"
 */
export function joinName(parent: string, child: string): string {
  return parent === "" || child === "" || child.startsWith("[") ? parent + child : `${parent}.${child}`;
}
