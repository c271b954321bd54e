import { expect, test } from "vitest";
import { bothReadings, byteSum, channelBytes, scaleReading, scalingCorners, shiftByte } from "../../src/core/index.ts";
import { linesFromGo } from "./statements.ts";

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const bitsOf = (value: number | bigint, width: number) => value.toString(2).padStart(width, "0");

test("both readings of a row of bits are Go's, and its place values add up to them", async () => {
  const patterns = [8, 16, 32, 64].flatMap((width) =>
    ["0", "1", "01", "10", "110"].flatMap((start) => ["0", "1", "011"].map((fill) => start.padEnd(width, fill))),
  );
  const lines = await linesFromGo(
    patterns
      .map(
        (bits) =>
          `{ u := uint${bits.length}(0b${bits}); s := int${bits.length}(u); fmt.Printf("%T %[1]d %[1]d %[1]b\\n%T %[2]d %[2]d %[2]b\\n", u, s) }`,
      )
      .join("\n"),
  );
  const described = patterns.flatMap((bits) =>
    Object.values(bothReadings(bits)).map(({ type, value, places, binary }) => {
      const total = places.reduce((sum, place, index) => sum + place * BigInt(bits[index]), 0n);
      return `${type} ${value} ${total} ${binary}`;
    }),
  );
  expect(described).toEqual(lines);
});

test("the wheel adds and carries as Go does", async () => {
  const lines = await linesFromGo(`for a := 0; a < 256; a++ { for b := 0; b < 256; b += 17 {
    carries := ""
    for place := 8; place >= 0; place-- { mask := 1<<place - 1; carries += fmt.Sprint((a&mask + b&mask) >> place) }
    fmt.Println(uint8(a)+uint8(b), int8(a)+int8(b), int(int8(a))+int(int8(b)), a+b > 255, carries)
  } }`);
  const sums = upTo(256).flatMap((a) =>
    upTo(16).map((step) => {
      const [unsigned, signed] = [false, true].map((isSigned) => byteSum(a, 17 * step, isSigned));
      const carries = signed.columns.rows[0].runs[0].text.replaceAll(" ", "0");
      return `${unsigned.stored} ${signed.stored} ${signed.exact} ${signed.carriesOut} ${carries}`;
    }),
  );
  expect(sums).toEqual(lines);
});

test("the three scaling formulas agree with Go, on both sides of each jump", async () => {
  const scalings = [{ bits: 16, top: 1000 }, ...[1000, 100_000, 500_000].map((top) => ({ bits: 32, top }))];
  const cases = scalings.flatMap((scaling) =>
    [...scalingCorners(scaling), 65, 66, 35_000].map((reading) => ({ reading, ...scaling })),
  );
  const lines = await linesFromGo(
    cases
      .map(
        ({ reading, bits, top }) =>
          `{ r := uint${bits}(${reading}); fmt.Println(r/65535*${top}, r*${top}/65535, uint64(r)*${top}/65535, uint64(r)*${top}, r*${top}) }`,
      )
      .join("\n"),
  );
  expect(cases.map((each) => Object.values(scaleReading(each.reading, each)).join(" "))).toEqual(lines);
  expect(scalingCorners(scalings[2])).toEqual([0, 42_949, 42_950, 65_534, 65_535]);
});

test("a colour channel is cut as Go cuts it", async () => {
  const lines = await linesFromGo(
    `for c := 0; c < 65536; c += 85 { fmt.Printf("%016b %d %d\\n", c, uint8(c>>8), uint8(c)) }`,
  );
  expect(upTo(772).map((step) => Object.values(channelBytes(85 * step)).join(" "))).toEqual(lines);
});

test("every byte shifts as it does in Go", async () => {
  const lines = await linesFromGo(`for x := range 256 { for n := range 11 {
    u, s := uint8(x), int8(x)
    fmt.Println(u<<n, int(u<<n) == int(u)<<n, s<<n, int(s<<n) == int(s)<<n, u>>n, u>>8&1, s>>n, s>>8&1)
  } }`);
  const shifts = upTo(256).flatMap((x) =>
    upTo(11).map((count) => {
      const left = Object.values(shiftByte(bitsOf(x, 8), "<<", count)).map(({ after, fits }) => `${after} ${fits}`);
      const right = Object.values(shiftByte(bitsOf(x, 8), ">>", count)).map(({ after, fill }) => `${after} ${fill}`);
      return [...left, ...right].join(" ");
    }),
  );
  expect(shifts).toEqual(lines);
});
