import { basic } from "../check/types.ts";
import type { LibraryPackage } from "../run/library.ts";
import { CELL_BYTES } from "../run/aggregates.ts";
import { elementsOf, Slice } from "../run/values.ts";
import { isValidRune, REPLACEMENT_RUNE } from "../syntax/utf8.ts";

const declarations = `package utf16

func AppendRune(a []uint16, r rune) []uint16
func Decode(s []uint16) []rune
func DecodeRune(r1, r2 rune) rune
func Encode(s []rune) []uint16
func EncodeRune(r rune) (r1, r2 rune)
func IsSurrogate(r rune) bool
func RuneLen(r rune) int
`;

function unitsOf(rune: number): number[] {
  const text = String.fromCodePoint(isValidRune(rune) ? rune : REPLACEMENT_RUNE);
  return text.split("").map((unit) => unit.charCodeAt(0));
}

/** Undefined unless the two are a high and a low surrogate. */
function runeOfPair(high: number, low: number): number | undefined {
  const isPair = high >> 10 === 0xd800 >> 10 && low >> 10 === 0xdc00 >> 10;
  return isPair ? String.fromCharCode(high, low).codePointAt(0) : undefined;
}

function decode(units: readonly number[]): number[] {
  const runes: number[] = [];
  for (let at = 0; at < units.length; at++) {
    const paired = runeOfPair(units[at], units[at + 1] ?? 0);
    runes.push(paired ?? (isValidRune(units[at]) ? units[at] : REPLACEMENT_RUNE));
    if (paired) at++;
  }
  return runes;
}

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind(host) {
    function numbersIn(slice: Slice | null): number[] {
      host.allocate(2 * CELL_BYTES * (slice?.length ?? 0));
      host.spend(10 * (slice?.length ?? 0));
      return elementsOf<number>(slice);
    }
    return {
      AppendRune: (slice: Slice | null, rune: number) => host.append(slice, unitsOf(rune), basic("uint16")),
      Decode: (units: Slice | null) => new Slice(decode(numbersIn(units))),
      DecodeRune: (high: number, low: number) => runeOfPair(high, low) ?? REPLACEMENT_RUNE,
      Encode: (runes: Slice | null) => new Slice(numbersIn(runes).flatMap(unitsOf)),
      EncodeRune: (rune: number) => (unitsOf(rune).length === 2 ? unitsOf(rune) : [REPLACEMENT_RUNE, REPLACEMENT_RUNE]),
      IsSurrogate: (rune: number) => rune >= 0xd800 && rune < 0xe000,
      RuneLen: (rune: number) => (isValidRune(rune) ? unitsOf(rune).length : -1),
    };
  },
};
