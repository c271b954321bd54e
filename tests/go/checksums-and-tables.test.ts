import { test } from "vitest";
import { seededRandom } from "../support/random.ts";
import { expectRowsSameAsGo } from "./case-table.ts";

const PIECES = ["\t", "\t", "\t", "\n", "\n", "\v", "\f", "1", "12.5", "a long cell", "\xc3\xa9", "\x80", " "];
const UNITS = [-1, 0, 65, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff, 0x10000, 0x10ffff, 0x110000];

const declarations = `
func table(row []string) {
	var out strings.Builder
	w := tabwriter.NewWriter(&out, int(signed(row[1])), int(signed(row[2])), int(signed(row[3])), row[4][0], uint(signed(row[5])))
	for _, text := range row[6:] {
		count, err := fmt.Fprint(w, text)
		fmt.Print(count, err, out.Len(), " ")
	}
	w.Flush()
	fmt.Printf("%q\\n", out.String())
}

func checksums(data []byte, polynomial uint32) {
	table := crc32.MakeTable(polynomial)
	for _, h := range []hash.Hash{fnv.New32(), fnv.New32a(), fnv.New64(), fnv.New64a(), crc32.NewIEEE(), crc32.New(table)} {
		h.Write(data)
		h.Write(data)
		fmt.Printf("%T %d %d %x ", h, h.Size(), h.BlockSize(), h.Sum([]byte{1}))
		h.Reset()
		if narrow, ok := h.(hash.Hash32); ok {
			fmt.Print(narrow.Sum32(), " ")
		}
	}
	fmt.Println(crc32.ChecksumIEEE(data), crc32.Checksum(data, crc32.IEEETable), crc32.Update(polynomial, table, data))
}

func surrogates(a, b rune) {
	high, low := utf16.EncodeRune(a)
	fmt.Print(high, low, utf16.DecodeRune(a, b), utf16.IsSurrogate(a), utf16.RuneLen(a), utf16.AppendRune(nil, a))
	fmt.Println(utf16.Encode([]rune{a, b}), utf16.Decode([]uint16{uint16(a), uint16(b), uint16(a)}))
}

func run(row []string) {
	switch row[0] {
	case "table":
		table(row)
	case "checksums":
		checksums([]byte(row[1]), uint32(unsigned(row[2])))
	default:
		surrogates(rune(signed(row[1])), rune(signed(row[2])))
	}
}`;

test("tables, checksums and UTF-16 are Go's", async () => {
  const { below, pick, bits } = seededRandom(16);
  const text = () => Array.from({ length: below(14) }, () => pick(PIECES)).join("");
  const style = () => [below(8), pick([0, 4, 8]), below(3), pick([" ", ".", "\t"]), 4 * below(16)];
  await expectRowsSameAsGo(["hash", "hash/crc32", "hash/fnv", "text/tabwriter", "unicode/utf16"], declarations, [
    ...Array.from({ length: 1000 }, () => ["table", ...style(), text(), text()]),
    ...Array.from({ length: 100 }, () => ["checksums", text(), pick([0x82f63b78n, 0xedb88320n, bits(32)])]),
    ...UNITS.flatMap((a) => UNITS.map((b) => ["surrogates", a, b])),
  ]);
});
