import type { BitField } from "../../core/index.ts";
import type { BitsQuestion } from "./question.ts";

/** From the highest bit. */
export function fieldsOf(layout: BitsQuestion["layout"]): BitField[] {
  const sign: BitField = { tone: "sign", length: 1, name: "sign" };
  if (layout.kind === "integer") {
    const value: BitField = { tone: "kept", length: layout.bits - Number(layout.signed), name: "value" };
    return layout.signed ? [sign, value] : [value];
  }
  return [
    sign,
    { tone: "exponent", length: layout.exponentBits, name: "exponent" },
    { tone: "kept", length: layout.bits - layout.exponentBits - 1, name: "fraction" },
  ];
}
