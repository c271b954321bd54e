import fc from "fast-check";
import { expect, test } from "vitest";
import { type Entry, farthestZoom, inspect, plainSubject, zoomedLine } from "../../../src/core/index.ts";
import { patternEntries, viewOf } from "./entries.ts";

const view = (entry: Entry) => inspect(plainSubject(entry));

/** Leaves out the patterns that no number is stored as. */
const canonicalEntries = patternEntries.filter((entry) => !/NaN|pseudo|unnormal/.test(view(entry).anatomy.className));

test("takes 0.1 apart", () => {
  const { anatomy, accuracy, previous, next, bytes, trueDigits } = viewOf("0.1");
  expect(trueDigits).toBe("0.1000000000000000055…");
  expect(anatomy.formula.map(({ text }) => text).join("")).toBe("+1 × 2⁻⁴ × 1.6000000000000000888…");
  expect(anatomy.fields.map(({ stored }) => stored)).toEqual(["0", "1019", "2702159776422298"]);
  expect(anatomy.bitRoles[63]).toBe("Bit 0 is worth 2⁻⁵⁶ at this exponent.");
  expect(accuracy.digits[1]).toMatchObject({
    same: "0.10000000000000000",
    different: "55511151231257827021181583404541015625",
  });
  expect(accuracy.errors.map(({ text }) => text)).toEqual(["+5.5511151231257827…e-18", "5.55…e-17", "+0.4 ulp"]);
  expect([previous?.text, next?.text]).toEqual(["0.09999999999999999", "0.10000000000000002"]);
  expect(bytes.littleEndian.join(" ")).toBe("9A 99 99 99 99 99 B9 3F");
});

test.each([
  ["0.5", "float8", "exact", "holds this exactly"],
  ["16777217", "float32", "rounded down", "halfway"],
  ["-0.1", "float64", "rounded down", "just below"],
  ["1e999999999", "float16", "overflows", "ends at ±65504"],
  ["-1e-999999999", "float32", "underflows", "1e-45"],
  ["2.5", "uint8", "truncated", "fraction is dropped"],
  ["128", "int8", "wraps", "-128 to 127"],
] as const)("says what becomes of %s as %s", (text, format, fate, words) => {
  expect(viewOf(text, format).accuracy).toMatchObject({ fate, sentence: expect.stringContaining(words) });
});

test("gives a NaN's payload, and it no neighbours", () => {
  const { anatomy, previous, next } = viewOf("0x7FC00ABC", "float32");
  expect(anatomy.classSentence).toContain("payload, 0xABC");
  expect([previous, next]).toEqual([undefined, undefined]);
});

test("the gap below a power of two is half the gap above", () => {
  expect(viewOf("-2", "float8")).toMatchObject({ previous: { gap: "2⁻² = 0.25" }, next: { gap: "2⁻³ = 0.125" } });
});

test("writes out all 11,529 digits of the smallest binary128", () => {
  const [{ same, scale }] = viewOf("bits 0x1", "binary128").accuracy.digits;
  expect(same.replace(".", "")).toBe(String(5n ** 16494n));
  expect(scale).toBe("× 10⁻⁴⁹⁶⁶");
});

test("a number keeps its value in a format that would take its text for bits", () => {
  const { entry } = viewOf("0x3F800000").conversions.find(({ format }) => format === "float32")!;
  expect(view(entry).value).toBe("1.0653532e+09");
});

test("the shortest text and the exact digits both read back as the same bits", () => {
  fc.assert(
    fc.property(canonicalEntries, (entry) => {
      const { value, bits, accuracy } = view(entry);
      expect(viewOf(value.replace(/^\d/, "+$&"), entry.format).bits).toBe(bits);
      for (const { same, scale = "" } of value === "-0" ? [] : accuracy.digits) {
        expect(viewOf(`${same.replace(/^\d/, "+$&")} ${scale}`, entry.format)).toMatchObject({
          bits,
          accuracy: { fate: "exact" },
        });
      }
    }),
    { seed: 3, numRuns: 120 },
  );
});

test("the next value's previous is the value itself", () => {
  fc.assert(
    fc.property(canonicalEntries, (entry) => {
      const { value, next } = view(entry);
      if (!next) return;
      const { previous } = view(next.entry);
      expect(previous?.text).toBe(value === "-0" ? "0" : value);
      expect(previous?.gap).toBe(next.gap);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("each row of the table of formats leads to the value that it shows", () => {
  fc.assert(
    fc.property(patternEntries, fc.nat(14), (entry, index) => {
      const { text, fate, entry: chosen } = view(entry).conversions[index];
      if (fate) expect(view(chosen).conversions[index]).toMatchObject({ text, fate });
    }),
    { seed: 5, numRuns: 200 },
  );
});

test("at any zoom the ticks are in order, and everything is on the line", () => {
  fc.assert(
    fc.property(patternEntries, fc.nat(1000), (entry, level) => {
      const subject = plainSubject(entry);
      const line = zoomedLine(subject, level % (farthestZoom(subject.format) + 1));
      if (!line) return;
      const { ticks = [], marks } = line;
      expect(ticks.length).toBeGreaterThan(1);
      expect(ticks).toEqual(ticks.toSorted((a, b) => a - b));
      expect([...ticks, ...marks.map(({ at }) => at)].filter((at) => !(at >= 0 && at <= 1))).toEqual([]);
    }),
    { seed: 6, numRuns: 200 },
  );
});

test("draws the typed value between its neighbours to scale", () => {
  const { marks } = zoomedLine(plainSubject({ text: "1.03125", format: "float8" }), 0)!;
  const places = Object.fromEntries(marks.map(({ label, at }) => [label, Math.round(at * 12)]));
  expect(places).toEqual({ previous: 4, stored: 6, typed: 7, next: 10 });
});
