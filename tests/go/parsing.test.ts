import { test } from "vitest";
import { exactDecimal } from "../../src/core/number/decimal-digits.ts";
import { decodeFloat, formatOfWidth } from "../../src/core/number/float-format.ts";
import { numberOfBits } from "../../src/core/number/native-float.ts";
import { seededRandom } from "../support/random.ts";
import { expectRowsSameAsGo, type Row } from "./case-table.ts";

type Random = ReturnType<typeof seededRandom>;

const FLOAT_PIECES = [
  ..."0011599..eEpP+-_xi",
  "0x",
  "1",
  "f",
  "inf",
  "Infinity",
  "nan",
  "NaN",
  "e308",
  "e-324",
  "e39",
  "p-1074",
  "p128",
  "e99999999999",
];

function jumble({ below, pick }: Random, pieces: readonly string[], most: number) {
  return Array.from({ length: below(most + 1) }, () => pick(pieces)).join("");
}

/** Usually leaves the text alone. */
function damaged({ below, pick }: Random, text: string) {
  const at = below(text.length + 1);
  return below(4) === 0 ? text.slice(0, at) + pick([..."__ +-.0xz", ""]) + text.slice(at + below(2)) : text;
}

/** On the midpoint between two floats, or just beside it. */
function nearMidpoint({ below, pick, floatBits }: Random, width: 32 | 64) {
  const { significand, exponent } = decodeFloat(floatBits(width), formatOfWidth(width));
  const midpoint = 2n * significand + 1n;
  if (below(3) === 0) return `0x${midpoint.toString(16)}.${pick(["", "0", "00000000000000001"])}p${exponent - 1}`;
  const { digits, point } = exactDecimal(midpoint, exponent - 1);
  return `0.${pick([digits, digits + "1", digits + "0".repeat(below(900)) + "1", digits.slice(0, 8 + below(14))])}e${point}`;
}

function floatText(random: Random) {
  const width = random.pick([32, 64] as const);
  const plain = String(numberOfBits(random.floatBits(width), formatOfWidth(width)));
  return random.pick([damaged(random, plain), jumble(random, FLOAT_PIECES, 5)]);
}

function integerText(random: Random, base: number) {
  const value = random.integer(random.pick([8, 32, 64, 64, 66]), true);
  const [prefix, radix] =
    base === 0
      ? random.pick([
          ["", 10],
          ["0", 8],
          ["0o", 8],
          ["0B", 2],
          ["0x", 16],
          ["0x_", 16],
        ] as const)
      : ["", base];
  const sign = value < 0n ? "-" : random.pick(["", "", "", "+"]);
  return damaged(random, sign + prefix + (value < 0n ? -value : value).toString(radix));
}

const PARSERS = `
func cause(err error) any {
	if failure, ok := err.(*strconv.NumError); ok && len(failure.Num) > 12 {
		return failure.Err
	}
	return err
}

func run(row []string) {
	text, base, size := row[1], int(signed(row[2])), int(signed(row[3]))
	switch row[0] {
	case "float":
		value, err := strconv.ParseFloat(text, size)
		fmt.Printf("%.30q %x %v\\n", text, math.Float64bits(value), cause(err))
	case "complex":
		value, err := strconv.ParseComplex(text, size)
		fmt.Printf("%q %v %v\\n", text, value, cause(err))
	case "int":
		value, err := strconv.ParseInt(text, base, size)
		fmt.Printf("%.30q %v %v\\n", text, value, cause(err))
	case "uint":
		value, err := strconv.ParseUint(text, base, size)
		fmt.Printf("%.30q %v %v\\n", text, value, cause(err))
	case "atoi":
		value, err := strconv.Atoi(text)
		fmt.Printf("%q %v %v\\n", text, value, cause(err))
	case "quoted":
		content, err := strconv.Unquote(text)
		prefix, _ := strconv.QuotedPrefix(text)
		value, multibyte, tail, charErr := strconv.UnquoteChar(text[1:], text[0])
		fmt.Printf("%q %q %v %q %v %v %d %v\\n", text, content, err != nil, prefix, value, multibyte, len(tail), charErr != nil)
	}
}`;

test("strconv reads numbers and literals as Go does", async () => {
  const random = seededRandom(3);
  const { below, pick } = random;
  const escapes = [
    ..."aa\"'`\n\r\\\xff",
    "\xc3\xa9",
    "\\n",
    "\\'",
    '\\"',
    "\\x4",
    "\\xe9",
    "\\u00e9",
    "\\ud800",
    "\\U0001F600",
    "\\377",
    "\\400",
  ];
  const rows: Row[] = [];
  for (let round = 0; round < 1500; round++) {
    for (const width of [32, 64] as const) {
      rows.push(["float", nearMidpoint(random, width), 0, width], ["float", floatText(random), 0, width]);
    }
    for (const parser of ["int", "uint"]) {
      const base = pick([0, 0, 10, 16, 2 + below(35)]);
      rows.push([
        parser,
        integerText(random, base),
        below(50) === 0 ? pick([-1, 1, 37]) : base,
        pick([0, 8, 32, 64, 64, below(67) - 1]),
      ]);
    }
    rows.push(["atoi", integerText(random, 10), 0, 0]);
    const complex =
      pick([floatText(random), ""]) + pick(["+", "+", "-", ""]) + floatText(random) + pick(["i", "i", "i", ""]);
    rows.push(["complex", pick([complex, `(${complex})`]), 0, pick([64, 128])]);
    const delimiter = pick([...'""\'`']);
    rows.push(["quoted", delimiter + jumble(random, escapes, 3) + pick([delimiter, delimiter, ""]), 0, 0]);
  }
  await expectRowsSameAsGo(["math"], PARSERS, rows);
});

const SCANNERS = `
type meters float64
type word struct{ text string; width int }

func (w *word) Scan(state fmt.ScanState, verb rune) error {
	token, err := state.Token(true, func(r rune) bool { return r != ',' })
	w.text = string(token)
	w.width, _ = state.Width()
	return err
}

func slot[T any]() (any, func() any) {
	pointer := new(T)
	return pointer, func() any { return *pointer }
}

var slots = map[rune]func() (any, func() any){
	'i': slot[int], 'b': slot[int8], 'u': slot[uint16], 'U': slot[uint64], 'f': slot[float64], 'g': slot[float32],
	'm': slot[meters], 'c': slot[complex128], 't': slot[bool], 's': slot[string], 'y': slot[[]byte], 'w': slot[word],
}

// plain hides ReadRune, so that fmt has to read a byte at a time.
type plain struct{ reader *strings.Reader }

func (p plain) Read(buffer []byte) (int, error) { return p.reader.Read(buffer) }

func run(row []string) {
	var pointers []any
	var getters []func() any
	for _, kind := range row[1] {
		pointer, get := slots[kind]()
		pointers, getters = append(pointers, pointer), append(getters, get)
	}
	text, format, reader := row[2], row[3], strings.NewReader(row[2])
	var count int
	var err error
	switch row[0] {
	case "Sscan": count, err = fmt.Sscan(text, pointers...)
	case "Sscanln": count, err = fmt.Sscanln(text, pointers...)
	case "Sscanf": count, err = fmt.Sscanf(text, format, pointers...)
	case "Fscan": count, err = fmt.Fscan(plain{reader}, pointers...)
	case "Fscanln": count, err = fmt.Fscanln(reader, pointers...)
	case "Fscanf": count, err = fmt.Fscanf(reader, format, pointers...)
	}
	for i, get := range getters {
		pointers[i] = get()
	}
	fmt.Printf("%q %q %d %q %d %q\\n", text, format, count, fmt.Sprint(err), reader.Len(), fmt.Sprint(pointers))
}`;

function scanField(random: Random, kind: string): [text: string, verb: string] {
  const { below, pick } = random;
  if ("ibuU".includes(kind)) {
    const [verb, base] = pick([
      ["d", 10],
      ["d", 10],
      ["v", 0],
      ["x", 16],
      ["o", 8],
      ["b", 2],
      ["c", 36],
      ["U", 16],
    ] as const);
    const small = below(300).toString(base || 10);
    return [(verb === "U" ? "U+" : "") + pick([small, small, integerText(random, base)]), verb];
  }
  if ("fgm".includes(kind))
    return [pick([floatText(random), `${below(99)}p${below(300) - 150}`, "2.5"]), pick([..."fgev"])];
  if (kind === "c") return [damaged(random, pick(["(1+2i)", "-1.5e3-Infi", "NaN+0x1p2i", "3"])), "v"];
  if (kind === "t") return [damaged(random, pick(["true", "FALSE", "t", "0", "1", "no"])), "t"];
  const texts = ["go", "6a6B", '"a \\" b"', "`a b`", '"\\z"', "\xe6\x97\xa5\xe6\x97", "\xf0\x9f\x98\x80\xed\xa0"];
  return [damaged(random, pick(texts)), pick([..."ssvqx"])];
}

test("the Scan family takes the same input as Go's, and fails in the same words", async () => {
  const random = seededRandom(4);
  const { below, pick } = random;
  const gaps = ["", " ", " ", " ", "  ", "\t", "\n", "\r\n", " \n ", ",", ", ", "%", " %", "\xc2\xa0"];
  const rows = Array.from({ length: 6000 }, (): Row => {
    const kinds = jumble(random, [..."iiibuUffgmctssyw"], 3);
    let [text, format] = ["", ""];
    for (const kind of kinds) {
      const [field, verb] = scanField(random, kind);
      const gap = pick([" ", pick(gaps)]);
      text += field + gap;
      format += `%${pick(["", "", "", below(5)])}${below(20) === 0 ? pick([..."dsfz"]) : verb}`;
      format += (below(6) === 0 ? pick(gaps) : gap).replace("%", "%%");
    }
    const name = pick(["Sscan", "Sscanln", "Sscanf", "Sscanf", "Fscan", "Fscanln", "Fscanf"]);
    const ending = below(8) === 0 ? pick(["%", "%d", "%5", "x"]) : "";
    return [
      name,
      below(30) === 0 ? kinds + "i" : kinds,
      pick(["", "", "", " ", "\n"]) + text,
      name.endsWith("f") ? format + ending : "",
    ];
  });
  await expectRowsSameAsGo([], SCANNERS, rows);
});
