- id: integer-division-average
  kind: predict
  prompt: What does this print as the average mark?
  vary:
    sum: { from: 21, to: 39 }
  where: $sum % 4 != 0
  code: |
    sum, count := $sum, 4
    fmt.Println(float64(sum / count))
  slips:
    - answer: ${$sum / 4.0}
      say: That needs a float division. Here `float64` is applied after the division is over.
    - answer: ${$sum/4 + 1}
      say: Integer division does not round up, however large the fraction.
  hints:
    - What are the types on either side of the `/`?
  solution: "`sum / count` divides two integers and gives ${$sum / 4}. Converting that cannot bring the fraction back. `float64(sum) / float64(count)` is ${$sum / 4.0}."

- id: integer-division-negative
  kind: number-line
  prompt: The exact quotient is marked. Where does Go's land?
  vary:
    n: { from: 7, to: 39, step: 4 }
  code: |
    balance := -$n
    fmt.Println(balance / 4)
  marker: ${-$n / 4.0}
  ticks: ["${-$n/4 - 2}", "${-$n/4 - 1}", "${-$n/4}", "${-$n/4 + 1}"]
  slips:
    - answer: ${-$n/4 - 1}
      say: That is the nearest whole number, and the one that Python's `//` gives. Go just drops the fraction.
  hints:
    - Cross out the digits after the point.
  solution: Dropping the fraction of ${-$n / 4.0} moves it toward zero, to ${-$n / 4}. The remainder is ${-$n % 4}.

- id: integer-division-discount
  kind: pick-line
  prompt: The customer should get 15% off, but pays in full. On which line is the discount lost?
  code: |
    price := 80.0
    percent := 15
    share := percent / 100
    discount := price * float64(share)
    fmt.Println(price - discount)
  slips:
    - answer: "4"
      say: This conversion is exact. What does `share` hold by now?
  hints:
    - Work out the type of each variable.
  solution: "`percent` is an `int`, so `percent / 100` is 0. Write `float64(percent) / 100`."

- id: integer-division-playlist
  kind: code
  prompt: >-
    A playlist has `count` tracks, numbered from 0, and repeats in both directions. Fix `skip` so that it returns the track
    that is `by` places from `track`. `by` may be negative, and may go round several times.
  starter: |
    func skip(track, by, count int) int {
    	return (track + by) % count
    }
  reference: |
    func skip(track, by, count int) int {
    	return ((track+by)%count + count) % count
    }
  visible: ["skip(8, 3, 10)", "skip(0, -1, 10)"]
  hidden:
    [
      "skip(2, -25, 10)",
      "skip(3, -3, 10)",
      "skip(0, -20, 10)",
      "skip(0, -7, 1)",
      "skip(4, 100, 7)",
      "skip(1, -1000, 7)",
    ]
  wrong:
    - code: |
        func skip(track, by, count int) int { return (track + by + count) % count }
      say: Adding `count` once covers one trip backwards, but not several.
    - code: |
        func skip(track, by, count int) int { n := (track + by) % count; return max(n, -n) }
      say: Dropping the sign counts from the wrong end. One before track 0 is the last track.
    - code: |
        func skip(track, by, count int) int { n := track + by; if n < 0 { return n%count + count }; return n % count }
      say: Nearly. When a whole number of trips backwards ends on track 0, the remainder is 0 and needs nothing added.
  hints:
    - Go's `%` keeps the sign of its left operand, so `-1 % 10` is −1.
    - After `% count`, the value is never more than one trip below the range.
  solution: Take the remainder first, which leaves a value above `-count`. Adding `count` makes it positive, and a second `%` undoes that where it was not needed.

- id: integer-division-progress
  kind: code
  prompt: >-
    Fix `percent` so that it returns how much of a download is done, as a whole percentage rounded down. `done` is from 0
    to `total`, and may be as large as an `int32` allows. An empty download is 100% done.
  starter: |
    func percent(done, total int32) int32 {
    	return done / total * 100
    }
  reference: |
    func percent(done, total int32) int32 {
    	if total == 0 {
    		return 100
    	}
    	return int32(int64(done) * 100 / int64(total))
    }
  visible: ["percent(1, 4)", "percent(2, 3)", "percent(50, 50)"]
  hidden:
    [
      "percent(0, 9)",
      "percent(29, 100)",
      "percent(30_000_000, 60_000_000)",
      "percent(2147483646, 2147483647)",
      "percent(0, 0)",
    ]
  wrong:
    - code: |
        func percent(done, total int32) int32 { if total == 0 { return 100 }; return done * 100 / total }
      say: The order is right, but past about 21 million the product overflows an `int32`.
    - code: |
        func percent(done, total int32) int32 { if total == 0 { return 100 }; return int32(float64(done) / float64(total) * 100) }
      say: A float holds 29/100 only approximately, and the product falls just short of 29. Integers can do this exactly.
  hints:
    - Multiply before you divide. How large can that product be?
    - Convert to `int64` before multiplying, and deal with a total of 0 first.
  solution: In an `int64` the product always fits, and the one division comes last. The result is at most 100, so it converts back safely.
