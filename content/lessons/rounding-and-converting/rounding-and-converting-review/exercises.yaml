- id: rounding-and-converting-review-three-ways
  kind: predict
  prompt: One tie, three ways to a whole number. What does this print?
  vary:
    x: { from: -19.5, to: -1.5, step: 1 }
  given: x := $x
  code: |
    x := $x
    fmt.Printf("%d %v %.0f\n", int(x), math.Round(x), x)
  slips:
    - answer: ${math.Floor(x)} ${math.Round(x)} ${math.RoundToEven(x)}
      say: Look at the first again. A conversion goes toward zero, not down.
    - answer: ${int(x)} ${math.Ceil(x)} ${math.RoundToEven(x)}
      say: Look at the second again. `math.Round` sends a tie away from zero, not up.
    - answer: ${int(x)} ${math.Round(x)} ${2*x - math.RoundToEven(x)}
      say: Look at the third again. `Printf` sends a tie to the even neighbour.
  hints:
    - The candidates are ${math.Floor(x)} and ${math.Ceil(x)}.
    - The three rules are toward zero, away from zero, and to even.
  solution: >-
    `int` goes toward zero, to ${int(x)}. `math.Round` goes away from zero, to ${math.Round(x)}. `%.0f` takes the even
    neighbour, ${math.RoundToEven(x)}.

- id: rounding-and-converting-review-true-tie
  kind: choice
  prompt: Each of these looks halfway between two hundredths. Which one still is, once it is stored in a `float64`?
  vary:
    whole: { from: 1, to: 40 }
    eighth: ["125", "375", "625", "875"]
  given: |
    exact := func(text string) bool { r, _ := new(big.Rat).SetString(text); _, ok := r.Float64(); return ok }
  options:
    - text: "`$whole.$eighth`"
      holds: exact("$whole.$eighth")
      say: Its fraction is a number of eighths, which binary holds exactly.
    - text: "`$whole.005`"
      holds: exact("$whole.005")
      say: Five thousandths is 1/200, and 200 is not a power of two.
    - text: "`$whole.255`"
      holds: exact("$whole.255")
      say: A quarter is exact, but the extra five thousandths are not.
    - text: "`$whole.675`"
      holds: exact("$whole.675")
      say: 0.675 is 27/40, and the factor of 5 in 40 makes its binary digits repeat for ever.
  hints:
    - Write each fraction in lowest terms. Is the denominator a power of two?
  solution: Only halves, quarters, eighths and so on are exact. The rest are stored a little high or low, and that decides where they round.

- id: rounding-and-converting-review-count
  kind: predict
  prompt: 2²⁴ is 16777216. What does this print?
  vary:
    before: { from: 2, to: 9 }
    times: { from: 10, to: 30 }
  code: |
    count := float32(16777216 - $before)
    for range $times {
    	count++
    }
    fmt.Println(int(count))
  slips:
    - answer: ${16777216 - $before + $times}
      say: That takes exact integers. What does a `float32` do with 16777217?
  hints:
    - Each `count++` is rounded to a `float32` before the next one begins.
  solution: The count reaches 16777216. Adding 1 then gives a tie, which rounds back to 16777216 every time.

- id: rounding-and-converting-review-refused
  kind: compiles
  prompt: Neither conversion can keep its value exactly. Does the program compile?
  vary:
    half: { from: 1.5, to: 99.5, step: 1 }
  code: |
    a := float32(16777217)
    b := int($half)
    fmt.Println(a, b)
  compiles: Variables would convert without complaint, but these operands are constants.
  reasons:
    - text: No, because $half is not a whole number
      error: to type int
      say: A constant may be rounded to fit a float type, but must fit an integer type exactly.
    - text: No, because a `float32` cannot hold 16777217
      error: float32
      say: Constants are rounded to floats all the time, or `0.1` could never be used.
  hints:
    - Does `float32(0.1)` compile?
  solution: Line 1 quietly rounds to 16777216. Line 2 is refused, because Go never truncates a constant.

- id: rounding-and-converting-review-sample
  kind: code
  prompt: >-
    Write `sample`, which turns an audio level into an `int16`. Multiply by 32768 and round to the nearest whole number,
    with ties away from zero. A result beyond -32768 or 32767 stops there, and NaN is silence, 0.
  starter: |
    func sample(level float64) int16 {
    	return int16(level * 32768)
    }
  reference: |
    func sample(level float64) int16 {
    	if math.IsNaN(level) {
    		return 0
    	}
    	nearest := math.Round(level * 32768)
    	return int16(max(-32768, min(nearest, 32767)))
    }
  targets: [amd64, arm64]
  visible: [sample(0.5), sample(0.1), sample(1)]
  hidden:
    - sample(-0.1)
    - sample(-1)
    - sample(0.99999)
    - sample(-2.5 / 32768)
    - sample(1e30)
    - sample(math.Inf(-1))
    - sample(math.NaN())
  wrong:
    - code: |
        func sample(level float64) int16 {
        	if level >= 1 {
        		return 32767
        	}
        	if level < -1 {
        		return -32768
        	}
        	return int16(math.Round(level * 32768))
        }
      say: A level just under 1 passes your check and then rounds up to 32768. Check the range after rounding.
    - code: |
        func sample(level float64) int16 {
        	n := int64(math.Round(level * 32768))
        	return int16(max(-32768, min(n, 32767)))
        }
      say: The conversion to `int64` can itself be out of range. Clamp while the number is still a float.
  hints:
    - Scale, round, clamp, and convert last.
    - "`min` and `max` pass NaN through, so it needs a test of its own."
  solution: Return 0 for NaN. Otherwise round the scaled level, clamp that float to the range, and only then convert it.
