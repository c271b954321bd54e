/** Digits as people write them, with the grouping taken out and the decimal mark made a point. */
export type Ungrouped =
  | { readonly kind: "read"; readonly plain: string; readonly explanation?: string }
  | { readonly kind: "ambiguous"; readonly asGrouped: string; readonly asDecimal: string }
  | { readonly kind: "malformed"; readonly cause: string };

const MARK_NAMES: Readonly<Record<string, string>> = { ",": "comma", ".": "point", " ": "space", "'": "apostrophe" };

/** In threes, or as in India: 12,34,567. */
function isGrouped(groups: readonly string[]): boolean {
  return /^[1-9]\d{0,2}(,\d{3})+$|^[1-9]\d?(,\d\d)+,\d{3}$/.test(groups.join(","));
}

/** The last comma or point, unless it comes more than once and so must be grouping. */
function decimalMarkOf(digits: string): string | undefined {
  const last = digits.match(/[.,]/g)?.at(-1);
  return last && digits.indexOf(last) === digits.lastIndexOf(last) ? last : undefined;
}

/** For a text of digits, points, commas, spaces, apostrophes and underscores. */
export function ungroup(written: string): Ungrouped {
  const digits = written.replace(/(?<=\d)_(?=\d)/g, "");
  if (digits.includes("_")) return { kind: "malformed", cause: "An underscore can only stand between two digits." };
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    return { kind: "ambiguous", asGrouped: digits.replace(",", ""), asDecimal: digits.replace(",", ".") };
  }

  const mark = decimalMarkOf(digits);
  const [whole, groupedPlaces = ""] = mark ? digits.split(mark) : [digits];
  const places = groupedPlaces.replace(/(?<=\d{3})[ '](?=\d)/g, "");
  const separators = [...new Set(whole.match(/\D/g))];
  const groups = whole.split(/\D/);
  if (/\D/.test(places) || separators.length > 1 || (separators.length === 1 && !isGrouped(groups))) {
    const cause = "A number has at most one decimal mark, and other separators go between groups of three digits.";
    return { kind: "malformed", cause };
  }

  const roles = [
    ...separators.map((separator) => `the ${MARK_NAMES[separator]} groups digits`),
    ...(mark === "," ? ["the comma is the decimal mark"] : []),
  ];
  const plain = groups.join("") + (mark ? `.${places}` : "");
  return { kind: "read", plain, ...(roles.length > 0 && { explanation: roles.join(" and ") }) };
}
