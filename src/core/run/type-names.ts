import type { Signature, Type } from "../check/types.ts";
import { toGoString, type GoString } from "../syntax/utf8.ts";

/** As `%T` and panics write it. */
export function runtimeTypeName(type: Type): GoString {
  switch (type.kind) {
    case "basic":
      return type.name;
    case "named": {
      const lists = [type.outerArguments ?? [], type.typeArguments].filter((list) => list.length > 0);
      const instance = lists.length > 0 ? `[${lists.map((list) => list.map(runtimeTypeName).join()).join(";")}]` : "";
      return (type.packageName ? `${type.packageName}.` : "") + toGoString(type.name) + instance;
    }
    case "array":
      return `[${type.length}]${runtimeTypeName(type.element)}`;
    case "slice":
      return `[]${runtimeTypeName(type.element)}`;
    case "pointer":
      return `*${runtimeTypeName(type.element)}`;
    case "map":
      return `map[${runtimeTypeName(type.key)}]${runtimeTypeName(type.element)}`;
    case "struct":
      return braced(
        "struct",
        type.fields.map(({ name, type, embedded, tag }) =>
          [!embedded && toGoString(name), runtimeTypeName(type), tag && JSON.stringify(tag)].filter(Boolean).join(" "),
        ),
      );
    case "interface":
      return braced(
        "interface",
        type.methods.map(({ name, signature }) => toGoString(name) + signatureName(signature)),
      );
    case "signature":
      return `func${signatureName(type)}`;
    case "parameter":
      return type.name;
    case "tuple":
      return `(${type.types.map(runtimeTypeName).join(", ")})`;
  }
}

function braced(keyword: string, members: readonly string[]): string {
  return members.length === 0 ? `${keyword} {}` : `${keyword} { ${members.join("; ")} }`;
}

function signatureName({ parameters, results, variadic }: Signature): string {
  const inputs = parameters.map(({ type }) => runtimeTypeName(type));
  if (variadic) inputs.push(`...${inputs.pop()?.slice("[]".length)}`);
  const outputs = results.map(({ type }) => runtimeTypeName(type)).join(", ");
  return `(${inputs.join(", ")})${results.length > 1 ? ` (${outputs})` : outputs && ` ${outputs}`}`;
}
