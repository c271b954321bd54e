import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { seededRandom } from "../support/random.ts";

const INTEGERS = ["int", "int8", "int16", "int32", "int64", "uint", "uint8", "uint16", "uint32", "uint64", "uintptr"];

/** Reads cases as three hex words. Each line of output is a hash of all the results, after the case itself. */
function program(body: string) {
  return `package main

import (
	"fmt"
	"math"
)

type integer interface{ ${INTEGERS.join(" | ")} }

var digest uint64

func see(values ...uint64) {
	for _, value := range values {
		digest = (digest^value)*1099511628211 + digest>>29
	}
}

func truth(value bool) uint64 {
	if value {
		return 1
	}
	return 0
}

func float(value float64) uint64 {
	if value != value {
		return 1
	}
	return math.Float64bits(value)
}

//go:noinline
func conversions[T integer | float32 | float64](a T) {
	see(${INTEGERS.map((type) => `uint64(${type}(a))`).join(", ")}, float(float64(float32(a))), float(float64(a)))
}

//go:noinline
func comparisons[T integer | float32 | float64](a, b T) {
	see(truth(a == b), truth(a != b), truth(a < b), truth(a <= b), truth(a > b), truth(a >= b))
}

${body}

func main() {
	var kind, a, b, c uint64
	for {
		if _, err := fmt.Scanf("%d %x %x %x\\n", &kind, &a, &b, &c); err != nil {
			return
		}
		digest = 0
		run(kind, a, b, c)
		fmt.Printf("%d %x %x %x: %x\\n", kind, a, b, c, digest)
	}
}
`;
}

function lines(cases: number, make: () => bigint[]) {
  const line = () => make().map((word, at) => BigInt.asUintN(64, word).toString(at === 0 ? 10 : 16));
  return Array.from({ length: cases }, () => `${line().join(" ")}\n`).join("");
}

test("every operator and conversion on every integer type", async () => {
  const random = seededRandom(1);
  const cases = 8000;
  const input = lines(cases, () => {
    const kind = random.below(INTEGERS.length);
    const operand = () => random.integer(Number(/\d+/.exec(INTEGERS[kind])?.[0] ?? 64), INTEGERS[kind][0] === "i");
    return [
      BigInt(kind),
      operand(),
      operand(),
      random.below(9) === 0 ? random.integer(64, false) : BigInt(random.below(70)),
    ];
  });
  const source = program(`//go:noinline
func integers[T integer](a, b T, count uint64) {
	see(uint64(a+b), uint64(a-b), uint64(a*b), uint64(a&b), uint64(a|b), uint64(a^b), uint64(a&^b))
	see(uint64(-a), uint64(^a), uint64(a<<count), uint64(a>>count), uint64(min(a, b)), uint64(max(a, b)))
	if b != 0 {
		see(uint64(a/b), uint64(a%b))
	}
	comparisons(a, b)
	conversions(a)
}

func run(kind, a, b, c uint64) {
	switch kind {
${INTEGERS.map((type, kind) => `	case ${kind}:\n		integers(${type}(a), ${type}(b), c)`).join("\n")}
	}
}`);
  await expectSameAsGo(source, { cases, input });
});

test("every operator and conversion on floats and complex numbers, fused or not", async () => {
  const random = seededRandom(2);
  const cases = 8000;
  const input = lines(cases, () => {
    const width = random.pick([32, 64] as const);
    return [BigInt(width), random.floatBits(width), random.floatBits(width), random.floatBits(width)];
  });
  const source = program(`//go:noinline
func floats[T float32 | float64](a, b, c T) {
	for _, result := range []T{a + b, a - b, a * b, a / b, -a, min(a, b), max(a, b), a*b + c, c - a*b, a*b - c*c, T(a*b) + c} {
		see(float(float64(result)))
	}
	comparisons(a, b)
	conversions(a)
}

//go:noinline
func complexes[T complex64 | complex128](a, b T) {
	for _, result := range []T{a + b, a - b, a * b, a / b, -a} {
		see(float(real(complex128(result))), float(imag(complex128(result))))
	}
	see(truth(a == b))
}

func run(kind, a, b, c uint64) {
	if kind == 32 {
		x, y, z := math.Float32frombits(uint32(a)), math.Float32frombits(uint32(b)), math.Float32frombits(uint32(c))
		floats(x, y, z)
		complexes(complex(x, y), complex(z, x))
		return
	}
	x, y, z := math.Float64frombits(a), math.Float64frombits(b), math.Float64frombits(c)
	floats(x, y, z)
	complexes(complex(x, y), complex(z, x))
}`);
  await expectSameAsGo(source, { cases, input });
});
