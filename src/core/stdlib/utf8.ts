import type { Host, LibraryPackage } from "../run/library.ts";
import { indexOutOfRange } from "../run/panics.ts";
import type { Slice, Value } from "../run/values.ts";
import { encodeRune, isValidRune } from "../syntax/utf8.ts";
import { appendText } from "./streams.ts";
import { copyText } from "./text/storage.ts";
import {
  beginsWithFullRune,
  isMalformed,
  runeAt,
  runeBefore,
  sizeOfText,
  type Decoded,
  type Text,
} from "./text/decoding.ts";

const declarations = `package utf8

const (
	RuneError = '\\uFFFD'
	RuneSelf  = 0x80
	MaxRune   = '\\U0010FFFF'
	UTFMax    = 4
)

func AppendRune(p []byte, r rune) []byte
func DecodeLastRune(p []byte) (r rune, size int)
func DecodeLastRuneInString(s string) (r rune, size int)
func DecodeRune(p []byte) (r rune, size int)
func DecodeRuneInString(s string) (r rune, size int)
func EncodeRune(p []byte, r rune) int
func FullRune(p []byte) bool
func FullRuneInString(s string) bool
func RuneCount(p []byte) int
func RuneCountInString(s string) (n int)
func RuneLen(r rune) int
func RuneStart(b byte) bool
func Valid(p []byte) bool
func ValidRune(r rune) bool
func ValidString(s string) bool
`;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind(host) {
    const results = ({ rune, width }: Decoded): Value => [rune, width];
    const first = (text: Text): Value => results(runeAt(text, 0));
    const last = (text: Text): Value => results(runeBefore(text, sizeOfText(text)));
    const count = (text: Text): number => countRunes(host, text, () => true);
    const isValid = (text: Text): boolean => countRunes(host, text, isMalformed) === 0;
    return {
      DecodeRune: first,
      DecodeRuneInString: first,
      DecodeLastRune: last,
      DecodeLastRuneInString: last,
      FullRune: beginsWithFullRune,
      FullRuneInString: beginsWithFullRune,
      RuneCount: count,
      RuneCountInString: count,
      Valid: isValid,
      ValidString: isValid,
      ValidRune: isValidRune,
      RuneLen: (rune: number) => (isValidRune(rune) ? encodeRune(rune).length : -1),
      RuneStart: (byte: number) => (byte & 0xc0) !== 0x80,
      AppendRune: (slice: Slice | null, rune: number) => appendText(host, slice, encodeRune(rune)),
      EncodeRune: (slice: Slice | null, rune: number) => {
        const bytes = encodeRune(rune);
        if (sizeOfText(slice) < bytes.length) throw indexOutOfRange(bytes.length - 1, sizeOfText(slice));
        return copyText(slice, bytes);
      },
    };
  },
};

function countRunes(host: Host, text: Text, counts: (decoded: Decoded) => boolean): number {
  host.spend(sizeOfText(text));
  let count = 0;
  for (let at = 0; at < sizeOfText(text);) {
    const decoded = runeAt(text, at);
    if (counts(decoded)) count++;
    at += decoded.width;
  }
  return count;
}
