import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { seededRandom } from "../support/random.ts";

const CASES = 1000;
const UNITS = ["ns", "us", "µs", "μs", "ms", "s", "s", "m", "m", "h", "h", "", "d"];
const LAYOUT_PIECES = (
  "2006|06|January|Jan|1|01|Monday|Mon|2|_2|02|__2|002|15|3|03|4|04|5|05|PM|pm|MST|Z07|Z0700|Z07:00|Z07:00:00|" +
  "-07|-0700|-07:00|-070000|.000|,999|.999999999|05.0|_|T|e"
).split("|");

const program = (rows: string[]) => `package main

import (
	"fmt"
	"time"
)

var cases = []struct {
	a, b, c      int64
	text, layout string
	damage       byte
}{${rows.join("")}}

func main() {
	for i, c := range cases {
		d, step := time.Duration(c.a), time.Duration(c.b)
		parsed, err := time.ParseDuration(c.text)
		fmt.Println(d, d.Hours(), d.Minutes(), d.Seconds(), d.Milliseconds(), d.Microseconds(), d.Abs(),
			d.Round(step), d.Truncate(step), int64(parsed), err)

		zone := time.FixedZone([]string{"", "CEST", "GMT+2"}[i%3], int(c.c%90000))
		t, u := time.Unix(c.a, c.b).In(zone), time.UnixMicro(c.c).UTC()
		year, week := t.ISOWeek()
		fmt.Println(t, year, week, t.YearDay(), t.Weekday(), t.UnixMilli(), t.UnixNano(), t.Sub(u), t.Compare(u),
			t.Add(step).Unix(), u.Round(step), u.Truncate(d), u.AddDate(int(c.a), int(c.b), int(c.c)),
			time.Date(int(c.c), time.Month(c.b), i, int(c.a), int(c.b), int(c.c), int(c.a), zone))

		text := []byte(time.Unix(c.a%4e9, c.b%1e9).In(zone).Format(c.layout))
		if i%2 == 0 && len(text) > 0 {
			text[i/2%len(text)] = c.damage
		}
		back, err := time.Parse(c.layout, string(text))
		fmt.Printf("%q %q %v %v\\n", c.layout, text, back, err)
	}
}
`;

test("durations and times are computed, printed and parsed as in Go", async () => {
  const random = seededRandom(2009);
  const several = (most: number, make: () => string) => Array.from({ length: 1 + random.below(most) }, make).join("");
  const digits = () => random.pick(["", String(random.below(100)), String(random.integer(64, false))]);
  const term = () => digits() + random.pick(["", `.${digits()}${digits()}`]) + random.pick(UNITS);
  const rows = Array.from({ length: CASES }, () => {
    const numbers = [0, 1, 2].map(() => random.integer(64, true));
    const text = random.pick(["", "", "-", "+"]) + several(2, term);
    const layout = several(6, () => random.pick(LAYOUT_PIECES) + random.pick(["", " ", " ", ":", "/"]));
    return `{${numbers.join(", ")}, "${text}", "${layout}", '${random.pick([..."0369 -+.ZTa"])}'},\n`;
  });
  await expectSameAsGo(program(rows), { cases: 3 * CASES });
});
