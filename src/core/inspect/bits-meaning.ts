import type { BitField } from "../explain/read-bits.ts";
import { floatAnatomy } from "./float-anatomy.ts";
import { type FormatName, formatNamed } from "./formats.ts";
import { integerAnatomy } from "./integer-anatomy.ts";
import { quantityOf } from "./storing.ts";
import { quantityText } from "./value-text.ts";

interface BitsMeaning {
  readonly value: string;
  readonly fields: readonly (BitField & { readonly says: string })[];
}

/** Every digit of a 64-bit integer or a float16, and enough to tell any float64 from its neighbours. */
const DIGITS = 21;

/** The true value of a row of bits, the most significant first, and each field's part in it. */
export function meaningOfBits(bits: string, name: FormatName): BitsMeaning {
  const pattern = BigInt(`0b${bits}`);
  const format = formatNamed(name);
  const { fields } = format.kind === "float" ? floatAnatomy(pattern, format) : integerAnatomy(pattern, format);
  return {
    value: quantityText(quantityOf(pattern, format), DIGITS),
    fields: fields.map(({ tone, length, name, stored, working }) => {
      const isValueBits = format.kind === "integer" && tone === "kept";
      return { tone, length, name, says: isValueBits ? stored : working.replace("this", stored) };
    }),
  };
}
