import fc from "fast-check";
import { expect, test } from "vitest";
import { allFormats, type FormatName, inspect, readEntry, subjectOf } from "../../../src/core/index.ts";
import { remarkOf, viewOf } from "./entries.ts";

/** What each of a text's choices leads to. */
function choicesOf(text: string, format?: FormatName) {
  return remarkOf(text, format)?.choices.map(
    (choice) => `${choice.format} ${viewOf(choice.text, choice.format).value}`,
  );
}

test.each([
  [".5", "0.5"],
  ["5.", "5"],
  ["1_000", "1000"],
  ["−2.5E−1", "-0.25"],
  ["– 3", "-3"],
  ["\u202a１２\u202c ", "12"],
  ["-0", "-0"],
  ["6.02 × 10²³", "6.02e+23"],
  ["1½", "1.5"],
  ["-1 3/4", "-1.75"],
  ["0x1.8p1", "3"],
  ["-0x.8", "-0.5"],
  ["0b0.011", "0.375"],
  ["0o17", "15"],
  ["-∞", "-Inf"],
  ["10000000", "1e+07"],
])("reads %s as %s without remark", (text, value) => {
  expect(viewOf(text).value).toBe(value);
  expect(remarkOf(text)).toBeUndefined();
});

test.each([
  ["1,5", "1.5", "the comma is the decimal mark"],
  ["0,125", "0.125", "the comma is the decimal mark"],
  ["1234,567", "1234.567", "the comma is the decimal mark"],
  ["1,000.5", "1000.5", "the comma groups digits"],
  ["1.000,5", "1000.5", "the point groups digits and the comma is the decimal mark"],
  ["1 000", "1000", "the space groups digits"],
  ["1\u202f000,500", "1000.5", "the comma is the decimal mark"],
  ["10 000 001", "1.0000001e+07", "the space groups digits"],
  ["1’000", "1000", "the apostrophe groups digits"],
  ["1,00,000", "100000", "the comma groups digits"],
  ["1.000.000", "1e+06", "the point groups digits"],
  ["1.000", "1", "decimal mark"],
  ["010", "10", "octal, which makes this 8"],
  ["09", "9", "would not compile"],
  ["1/4", "0.25", "Go would divide these as integers"],
  ["2^10", "1024", "exclusive or"],
  ["0.5f", "0.5", "no suffixes"],
  ["3F F0 00 00 00 00 00 00", "1", "hexadecimal"],
])("reads %s as %s and says so", (text, value, words) => {
  expect(viewOf(text).value).toBe(value);
  expect(remarkOf(text)?.message).toContain(words);
});

test.each([
  ["", "Type a number"],
  ["1,000", "could mean two things"],
  ["1.2.3", "at most one decimal mark"],
  ["1,00,0", "groups of three"],
  ["1__0", "underscore"],
  ["1e-", "exponent"],
  ["0x", "hexadecimal digits"],
  ["0b12", "binary digits"],
  ["1/0", "zero below the line"],
  ["1e999999999/1e999999998", "too far out"],
  ["bits 0x1FFFFFFFFFFFFFFFF", "65 bits"],
  ["1".repeat(20_001), "20,000 characters"],
])("refuses %.30s with the cause", (text, words) => {
  expect(readEntry({ text, format: "float64" })).toMatchObject({
    kind: "refused",
    remark: { message: expect.stringContaining(words) },
  });
});

test("offers each meaning of a doubtful text", () => {
  expect(choicesOf("-1,250")).toEqual(["float64 -1250", "float64 -1.25"]);
  expect(choicesOf("10,000")).toEqual(["float64 10000", "float64 10"]);
  expect(choicesOf("0755")).toEqual(["float64 493"]);
  expect(choicesOf("0x3F800000")).toEqual(["float32 1", "float64 5.263544247e-315"]);
  expect(choicesOf("0x3C00", "float16")).toEqual(["float16 15360", "bfloat16 0.0078125"]);
  expect(choicesOf("0 0111 100", "float8")).toEqual(["float8 +Inf"]);
});

test("takes digits for bits only when they fill the format", () => {
  expect(viewOf("0x3FF0000000000000").value).toBe("1");
  expect(viewOf("0x3FF").value).toBe("1023");
  expect(viewOf("0xFF", "int8").value).toBe("-1");
  expect(viewOf("1111_1110", "int8").value).toBe("-2");
  expect(viewOf("bits 1").value).toBe("5e-324");
});

test.each(["math.Pi", "1<<53 + 1", "float32(0.1)", "(1/3)", "bits.Len(5)", "bits := 5; bits"])(
  "leaves %s to Go",
  (text) => {
    expect(readEntry({ text, format: "float64" })).toEqual({ kind: "expression", source: text });
  },
);

test("tells a tie from a value ten thousand digits past it", () => {
  const tie = `9007199254740993.${"0".repeat(10_000)}`;
  expect(viewOf(tie).value).toBe("9.007199254740992e+15");
  expect(viewOf(`${tie}1`).value).toBe("9.007199254740994e+15");
});

test("agrees with JavaScript on decimal texts", () => {
  const texts = fc
    .tuple(fc.bigInt(0n, 10n ** 19n), fc.integer({ min: -350, max: 310 }))
    .map((parts) => parts.join("e"));
  fc.assert(
    fc.property(texts, (text) => {
      expect(Number(viewOf(text).value.replace("Inf", "Infinity"))).toBe(Number(text));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("answers any jumble of number parts, and every choice that it offers can be read", () => {
  const part = fc.constantFrom(..."0 1 9 00 101 000 , . _ ' - + e p / ^ 0x 0b F ² ½ inf".split(" "), " ", "bits ");
  const entries = fc.record({
    text: fc.array(part, { maxLength: 6 }).map((parts) => parts.join("")),
    format: fc.constantFrom(...allFormats().map(({ name }) => name)),
  });
  fc.assert(
    fc.property(entries, (entry) => {
      const reading = readEntry(entry);
      if (reading.kind === "expression") return;
      const subject = subjectOf(entry, reading);
      if (subject.kind === "subject") expect(inspect(subject).bits).toHaveLength(subject.format.bits);
      for (const choice of reading.remark?.choices ?? [])
        expect(readEntry(choice).kind, choice.text).not.toBe("refused");
    }),
    { seed: 2, numRuns: 2000 },
  );
});
