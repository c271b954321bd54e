import { type Span, Unsupported } from "../syntax/source.ts";
import type { CheckedPackage } from "./entities.ts";
import { type Type, underlying } from "./types.ts";

// What a real package has and ours lacks must be "not supported", never "undefined".

const missingNames = new WeakMap<CheckedPackage | Type, ReadonlySet<string>>();

export function registerMissingNames(library: CheckedPackage, names: ReadonlySet<string>): void {
  missingNames.set(library, names);
  for (const member of library.members.values()) {
    if (member.kind === "type" && member.type.kind === "named" && member.type.packagePath === library.path) {
      missingNames.set(member.type, names);
    }
  }
}

export function rejectMissingName(library: CheckedPackage, name: string, { start, end }: Span): void {
  if (missingNames.get(library)?.has(name)) throw new Unsupported(`${library.name}.${name}`, { start, end });
}

export function rejectMissingMember(type: Type, name: string, { start, end }: Span): void {
  const holders = new Set([type]);
  for (const holder of holders) {
    if (holder.kind === "named" && missingNames.get(holder.origin ?? holder)?.has(`${holder.name}.${name}`)) {
      throw new Unsupported(`${holder.packageName}.${holder.name}.${name}`, { start, end });
    }
    const shape = underlying(holder);
    if (shape.kind === "pointer") holders.add(shape.element);
    if (shape.kind === "struct") for (const field of shape.fields) if (field.embedded) holders.add(field.type);
  }
}
