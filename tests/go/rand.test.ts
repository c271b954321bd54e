import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { seededRandom } from "../support/random.ts";

const CASES = 300;

const program = (rows: string[]) => `package main

import (
	"fmt"
	"math"
	"math/rand"
	v2 "math/rand/v2"
)

var cases = []struct{ seed, limit int64; exponent float64 }{${rows.join("")}}

// Enough draws to visit the wedges and tails of the ziggurats.
func digest(draw func() float64) (sum uint32) {
	for range 150 {
		bits := math.Float64bits(draw())
		sum = sum*31 + uint32(bits) + uint32(bits>>32)
	}
	return sum
}

func main() {
	for i, c := range cases {
		small := int32(c.limit%math.MaxInt32) + 1
		swap := func(i, j int) { fmt.Print(j, " ") }

		r := rand.New(rand.NewSource(c.seed))
		r.Shuffle(5, swap)
		zipf := rand.NewZipf(r, c.exponent, float64(i%7+1), uint64(c.limit))
		fmt.Println(r.Int(), r.Int31(), r.Int63(), r.Uint32(), r.Uint64(), r.Int31n(small), r.Int63n(c.limit),
			r.Intn(int(c.limit%math.MaxInt)+1), r.Float32(), r.Float64(), r.Perm(5), zipf.Uint64(), zipf.Uint64(),
			digest(r.NormFloat64), digest(r.ExpFloat64))

		s := v2.New(v2.NewPCG(uint64(c.seed), uint64(c.limit)))
		if i%2 == 0 {
			s = v2.New(v2.NewChaCha8([32]byte{0: byte(c.seed), 13: byte(c.limit), 31: byte(i)}))
		}
		s.Shuffle(5, swap)
		fmt.Println(s.Int(), s.Uint(), s.Int32(), s.Int64(), s.Uint32(), s.Uint64(), s.Int32N(small), s.Int64N(c.limit),
			s.IntN(int(small)), s.UintN(uint(small)), s.Uint32N(uint32(small)*2), s.Uint64N(uint64(c.limit)*2),
			s.Float32(), s.Float64(), s.Perm(5), v2.NewZipf(s, c.exponent, 1.5, uint64(c.limit)).Uint64(),
			digest(s.NormFloat64), digest(s.ExpFloat64))
	}
}
`;

test("seeded sources give Go's sequences", async () => {
  const random = seededRandom(607);
  const rows = Array.from(
    { length: CASES },
    () => `{${random.integer(64, true)}, ${random.integer(63, false) || 1}, ${1 + (1 + random.below(300)) / 100}},\n`,
  );
  await expectSameAsGo(program(rows), { cases: 2 * CASES });
});
