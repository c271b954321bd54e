import { test } from "vitest";
import { bitsOfNumber } from "../../src/core/number/native-float.ts";
import { toGoString } from "../../src/core/syntax/utf8.ts";
import { seededRandom } from "../support/random.ts";
import { expectRowsSameAsGo, type Row } from "./case-table.ts";

const TEXTS = [
  ...[
    "",
    "a",
    "Go 1",
    "tab\there",
    "`",
    '"\\',
    "'",
    "\x00\x07\x7f",
    "π≈3",
    "日本語",
    "😀",
    "\ufeff",
    "\u00a0\u00ad",
  ].map(toGoString),
  "\xff\xc3",
];

const OPERANDS = `
type celsius float32
type level uint8
func (l level) String() string { return "L" + strconv.Itoa(int(l)) }
type failure struct{ Code int16 }
func (f failure) Error() string { return "failure" }
type syntax struct{}
func (syntax) GoString() string { return "syntax()" }
type echo int
func (echo) Format(state fmt.State, verb rune) { fmt.Fprint(state, fmt.FormatString(state, verb)) }
type inner struct{ Shown level; hidden level }
type record struct { inner; X float32; name string; Any any; Next *int }

func operand(kind string, bits uint64, text string) any {
	wide, narrow := math.Float64frombits(bits), math.Float32frombits(uint32(bits))
	switch kind {
	case "int": return int(bits)
	case "int8": return int8(bits)
	case "int32": return int32(bits)
	case "int64": return int64(bits)
	case "uint8": return uint8(bits)
	case "uint64": return bits
	case "uintptr": return uintptr(bits)
	case "float64": return wide
	case "float32": return narrow
	case "celsius": return celsius(narrow)
	case "complex128": return complex(wide, -2.5)
	case "complex64": return complex(0, narrow)
	case "bool": return bits%2 == 0
	case "string": return text
	case "bytes": return []byte(text)
	case "array": return [2]byte{byte(bits), 'a'}
	case "levels": return []level{level(bits), 7}
	case "mixed": return []any{int8(bits), text, nil, []byte(nil), failure{1}, syntax{}}
	case "map": return map[int8]string{0: "z", int8(bits): text}
	case "record": return record{inner{1, 2}, 0.1, text, level(bits), nil}
	case "pointer": return &inner{level(bits), 3}
	case "error": return failure{int16(bits)}
	case "echo": return echo(0)
	case "nilMap": return map[string]bool(nil)
	case "nilPointer": return (*failure)(nil)
	}
	return nil
}

func run(row []string) {
	switch row[0] {
	case "verb":
		fmt.Printf("%s %s %q\\n", row[1], row[2], fmt.Sprintf(row[1], operand(row[2], unsigned(row[3]), row[4])))
	case "format":
		fmt.Printf("%q %q\\n", row[1], fmt.Sprintf(row[1], []any{3, -4, 2.5, "s", nil, uint8(1)}[signed(row[2]):]...))
	case "float":
		fmt.Println(strconv.FormatFloat(math.Float64frombits(unsigned(row[1])), row[2][0], int(signed(row[3])), int(signed(row[4]))))
	}
}`;

const INTEGER_KINDS = ["int", "int8", "int32", "int64", "uint8", "uint64", "uintptr"];
const FLOAT_KINDS = ["float64", "float64", "float32", "celsius", "complex128", "complex64"];
const OTHER_KINDS =
  "bool string string bytes array levels mixed map record pointer error echo nilMap nilPointer nil".split(" ");

test("every verb prints every kind of operand as Go does, with any flags, width and precision", async () => {
  const { below, pick, integer, floatBits } = seededRandom(1);
  const row = (kind: string, verbs: string, bits: bigint): Row => {
    const flags = [..."+-# 0"].filter(() => below(4) === 0).join("");
    const width = pick(["", "", 1 + below(24)]);
    const precision = pick(["", "", `.${below(4)}`, `.${below(22)}`]);
    const verb = pick([...(below(10) === 0 ? "bcdeEfFgGoOqstTUvwxXz!" : verbs)]);
    return ["verb", `%${flags}${width}${precision}${verb}`, kind, bits, pick(TEXTS)];
  };
  const rows: Row[] = [];
  for (let round = 0; round < 3000; round++) {
    const integerKind = pick(INTEGER_KINDS);
    rows.push(row(integerKind, "vdboOxXcqU", BigInt.asUintN(64, integer(64, true))));
    const floatKind = pick(FLOAT_KINDS);
    rows.push(row(floatKind, "veEfFgGbxX", floatBits(["float64", "complex128"].includes(floatKind) ? 64 : 32)));
    rows.push(row(pick(OTHER_KINDS), "vvvsdqxX", integer(16, false)));
  }
  const pieces = [..."%%%%%[]**..012-+#dvsf ", "[1]", "[2]", "[3]", "[9]", "%d", "99999999999", "\xc3\xa9", "\xff"];
  for (let round = 0; round < 3000; round++) {
    const format = "%" + Array.from({ length: below(8) }, () => pick(pieces)).join("");
    if (!/(?<!\d)\d{4,8}(?!\d)/.test(format)) rows.push(["format", format, below(7)]);
  }
  await expectRowsSameAsGo(["math"], OPERANDS, rows);
});

test("FormatFloat gives Go's digits at every power of two, at ties and at edge values", async () => {
  const { below, pick, floatBits } = seededRandom(2);
  const rows: Row[] = [];
  for (let biased = 0n; biased < 2047n; biased++) rows.push(["float", biased << 52n, "e", -1, 64]);
  for (let exponent = -149; exponent < 128; exponent++) {
    for (const factor of [1, 1 + 2 ** -23, 1 - 2 ** -24])
      rows.push(["float", bitsOfNumber(factor * 2 ** exponent), "g", -1, 32]);
  }
  for (let round = 0; round < 2000; round++) {
    const tie = ((2 * below(10 ** (1 + below(6))) + 1) / 2 ** below(6)) * pick([1, 1, 5, 50, 500]);
    rows.push(["float", bitsOfNumber(tie), pick([..."efgx"]), below(6), 64]);
    rows.push(["float", bitsOfNumber((2 ** pick([23, 52]) + below(1 << 23)) / 2 ** below(6)), "g", -1, pick([32, 64])]);
  }
  for (let round = 0; round < 6000; round++) {
    const precision = pick([-1, -1, below(4), below(20), below(50) === 0 ? 95 + below(10) : 17]);
    rows.push(["float", floatBits(64), pick([..."beEffggGxXz"]), precision, pick([32, 64])]);
  }
  await expectRowsSameAsGo(["math"], OPERANDS, rows);
});
