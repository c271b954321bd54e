import type { Binding, LibraryPackage } from "../../run/library.ts";
import { nilDereference } from "../../run/panics.ts";
import { elementsOf, type Slice } from "../../run/values.ts";
import { isGraphic, isPrint } from "../strconv/printable.ts";
import { hasProperty, isSpace, toLower, toTitle, toUpper } from "./runes.ts";
import { CATEGORIES, PROPERTIES, SCRIPTS } from "./table-names.ts";

/** The categories that have a table under a word as well, and a function such as `IsDigit`. */
const WORDS = {
  Digit: "Nd",
  Letter: "L",
  Lower: "Ll",
  Mark: "M",
  Number: "N",
  Punct: "P",
  Symbol: "S",
  Title: "Lt",
  Upper: "Lu",
};

/** Each table's name and its property escape. */
const TABLES: readonly (readonly [string, string])[] = [
  ...Object.entries({ ...WORDS, Other: "C", Space: "Z" }),
  ...`${CATEGORIES} ${PROPERTIES}`.split(/\s/).map((name) => [name, name] as const),
  ...SCRIPTS.split(/\s/).map((name) => [name, `Script=${name}`] as const),
];

const declarations = `package unicode

const (
	MaxRune         = '\\U0010FFFF'
	ReplacementChar = '\\uFFFD'
	MaxASCII        = '\\u007F'
	MaxLatin1       = '\\u00FF'
)

const (
	UpperCase = iota
	LowerCase
	TitleCase
	MaxCase
)

type RangeTable struct{ property opaque }

var ${TABLES.map(([name]) => name).join(", ")} *RangeTable

func In(r rune, ranges ...*RangeTable) bool
func Is(rangeTab *RangeTable, r rune) bool
func IsControl(r rune) bool
func IsDigit(r rune) bool
func IsGraphic(r rune) bool
func IsLetter(r rune) bool
func IsLower(r rune) bool
func IsMark(r rune) bool
func IsNumber(r rune) bool
func IsOneOf(ranges []*RangeTable, r rune) bool
func IsPrint(r rune) bool
func IsPunct(r rune) bool
func IsSpace(r rune) bool
func IsSymbol(r rune) bool
func IsTitle(r rune) bool
func IsUpper(r rune) bool
func To(_case int, r rune) rune
func ToLower(r rune) rune
func ToTitle(r rune) rune
func ToUpper(r rune) rune
`;

const missing =
  "AzeriCase CaseRange CaseRanges Categories CategoryAliases FoldCategory FoldScript GraphicRanges PrintRanges " +
  "Properties Range16 Range32 RangeTable.LatinOffset RangeTable.R16 RangeTable.R32 Scripts SimpleFold SpecialCase " +
  "TurkishCase UpperLower Version Hyphen Other_Alphabetic Other_Default_Ignorable_Code_Point Other_Grapheme_Extend " +
  "Other_ID_Continue Other_ID_Start Other_Lowercase Other_Math Other_Uppercase Prepended_Concatenation_Mark";

type RangeTable = [property: string | null] | null;

export const library: LibraryPackage = { declarations, missing, bind };

function bind(): Record<string, Binding> {
  const patterns = new Map<string, RegExp>();
  const has = (property: string, rune: number): boolean => {
    const pattern = patterns.get(property) ?? new RegExp(`\\p{${property}}`, "u");
    patterns.set(property, pattern);
    return hasProperty(pattern, rune);
  };
  const isIn = (table: RangeTable, rune: number): boolean => {
    if (!table) throw nilDereference();
    return table[0] !== null && has(table[0], rune);
  };
  const isInAny = (tables: Slice | null, rune: number): boolean =>
    elementsOf<RangeTable>(tables).some((table) => isIn(table, rune));

  const bindings: Record<string, Binding> = {
    Is: isIn,
    In: (rune: number, tables: Slice | null) => isInAny(tables, rune),
    IsOneOf: isInAny,
    IsControl: (rune: number) => has("Cc", rune),
    IsGraphic: isGraphic,
    IsPrint: isPrint,
    IsSpace: isSpace,
    ToLower: toLower,
    ToUpper: toUpper,
    ToTitle: toTitle,
    To: (letterCase: number, rune: number) =>
      letterCase >= 0 && letterCase < 3 ? [toUpper, toLower, toTitle][letterCase](rune) : 0xfffd,
  };
  for (const [name, property] of TABLES) bindings[name] = (): RangeTable => [property];
  for (const [word, property] of Object.entries(WORDS))
    bindings[`Is${word}`] = (rune: number): boolean => has(property, rune);
  return bindings;
}
