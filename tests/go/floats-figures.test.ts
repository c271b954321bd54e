import { expect, test } from "vitest";
import { adjacentTinyFloat, readTinyFloat, sumTable } from "../../src/core/index.ts";
import { linesFromGo, linesFromProgram } from "./statements.ts";

// Moved into a float32's fields, an eight-bit float is off only by the difference between the two biases.
const PROGRAM = `package main

import (
	"fmt"
	"math"
	"slices"
)

func value(pattern uint32) float64 {
	fields := pattern & 0x7F << 20
	if pattern>>3&0xF == 0xF {
		fields |= 0xFF << 23
	}
	return float64(math.Float32frombits(pattern>>7<<31|fields)) * (1 << (127 - 7))
}

func main() {
	var ordered []float64
	for pattern := range uint32(256) {
		fmt.Println(value(pattern))
		if x := value(pattern); x == x && pattern != 0x80 {
			ordered = append(ordered, x)
		}
	}
	slices.Sort(ordered)
	for _, x := range ordered {
		fmt.Println(x)
	}
}
`;

test("the eight-bit float has Go's values, and steps through them in order", async () => {
  const lines = await linesFromProgram(PROGRAM);
  const patterns = Array.from({ length: 256 }, (_, pattern) => pattern.toString(2).padStart(8, "0"));
  expect(patterns.map((bits) => readTinyFloat(bits).text)).toEqual(lines.slice(0, 256));

  const walk = ["11111000"];
  while (walk.length < lines.length - 256) walk.push(adjacentTinyFloat(walk[walk.length - 1], 1));
  expect(walk.map((bits) => readTinyFloat(bits).text)).toEqual(lines.slice(256));
  expect(walk.map((bits) => adjacentTinyFloat(bits, -1))).toEqual([walk[0], ...walk.slice(0, -1)]);
});

test("the grid of sums agrees with Go", async () => {
  const sums = [10, 100, 4].flatMap((denominator) => sumTable(denominator, 9).flat());
  const lines = await linesFromGo(
    ...sums.map(
      ({ a, b, expected }) => `var a, b, c float64 = ${a.text}, ${b.text}, ${expected.text}
      fmt.Printf("%v %.20f %v %v\\n", a+b, a+b, a+b > c, a+b < c)`,
    ),
  );
  expect(
    sums.map(
      ({ computed, verdict }) => `${computed.text} ${computed.stored} ${verdict === "high"} ${verdict === "low"}`,
    ),
  ).toEqual(lines);
});
