import type { Binding, Host } from "../../run/library.ts";
import type { Value } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import type { Transfer } from "../streams.ts";
import type { Text } from "./decoding.ts";
import { contentOf } from "./flavour.ts";

/** A type's `Write`, `WriteString`, `WriteByte` and `WriteRune`, from its one way to write. */
export function writeMethods(
  host: Host,
  typeName: string,
  write: (self: never, bytes: GoString) => Transfer,
): Record<string, Binding> {
  const writeText = (self: never, text: Text): Value => write(self, contentOf(host, text));
  return {
    [`${typeName}.Write`]: writeText,
    [`${typeName}.WriteString`]: writeText,
    [`${typeName}.WriteByte`]: (self: never, byte: number) => write(self, String.fromCharCode(byte))[1],
    [`${typeName}.WriteRune`]: (self: never, rune: number) => write(self, encodeRune(rune)),
  };
}
