- id: out-of-range-conversions-constant
  kind: compiles
  prompt: A `uint8` holds 0 to 255. Does this compile?
  vary:
    word: [const, var]
    level: [256.0, 300.0, 1000.0, -1.0, -40.0]
  code: |
    $word level = $level
    fmt.Println(uint8(level))
  compiles: The compiler checks the range of a constant, but never that of a variable, even when its value is plain to see.
  reasons:
    - text: No, because $level is outside the range of `uint8`
      error: uint8
      say: The compiler can object to the value only when `level` is a constant.
    - text: No, because a float must go through `int` before it can be unsigned
      error: invalid operation
      say: Any float type converts directly to any integer type.
  hints:
    - Is `level` a constant or a variable?
  solution: >-
    Here `level` is declared with `$word`. A constant that does not fit is refused. A variable always converts, and if it
    does not fit, the result is left to the machine.

- id: out-of-range-conversions-defined
  kind: choice
  prompt: "`x` is a `float64` variable. For which of these values does Go promise the result of `uint8(x)`?"
  vary:
    inside: [-0.9, -0.25, 255.5, 255.99]
    above: [256, 256.5, 300]
    below: [-1, -1.5, -2.99]
  given: |
    fits := func(x float64) bool { return math.Trunc(x) >= 0 && math.Trunc(x) <= 255 }
  options:
    - text: "`$inside`"
      holds: fits($inside)
      say: The fraction is dropped first, and what remains is between 0 and 255.
    - text: "`$above`"
      holds: fits($above)
      say: Today's machines happen to keep the low eight bits, but only conversions between integers promise that.
    - text: "`$below`"
      holds: fits($below)
      say: Without its fraction this is still negative, and no unsigned type can hold it.
    - text: "`math.NaN()`"
      holds: fits(math.NaN())
      say: NaN has no whole part, so it fits in no integer type.
  hints:
    - The range matters only after the fraction has been dropped.
  solution: Truncating $inside leaves ${math.Abs(math.Trunc($inside))}, which a `uint8` can hold. The others do not fit, so their results are implementation-dependent.

- id: out-of-range-conversions-saturate
  kind: predict
  target: arm64
  prompt: >-
    An `int32` holds -2147483648 to 2147483647. This runs on arm64, whose conversion instruction saturates. What does
    it print?
  vary:
    size: { from: 3, to: 9 }
    sign: ["1", "-1"]
  given: x := float64($sign * $size * 1e9)
  code: |
    x := ${fmt.Sprintf("%.1f", x)}
    fmt.Println(int32(x), int32(-x))
  slips:
    - answer: -2147483648 -2147483648
      say: That is what amd64 prints. It has one pattern for every value that does not fit.
    - answer: ${int32(int64(x))} ${int32(int64(-x))}
      say: That keeps the low 32 bits, as a conversion from `int64` would. Saturating does not wrap around.
  hints:
    - To saturate is to stop at the nearest end of the range.
    - One of the two values is too high, and the other too low.
  solution: Each value stops at the end of the range that is nearest to it, so arm64 prints `${int32(x)} ${int32(-x)}`. Go itself promises neither.

- id: out-of-range-conversions-backoff
  kind: pick-line
  prompt: A delay doubles with each attempt and is capped at a minute, yet on amd64 it comes out negative. On which line does it go wrong?
  code: |
    attempt := 70.0
    grown := 100 * math.Pow(2, attempt)
    millis := int64(grown)
    millis = min(millis, 60000)
    fmt.Println(millis)
  target: amd64
  slips:
    - answer: 2
      say: A `float64` holds that number easily, and exactly.
    - answer: 4
      say: "`min` does its job. One of its arguments is negative already."
  hints:
    - "`grown` is about 1.2e23. How large can an `int64` be?"
  solution: >-
    Line 3 converts a float that does not fit, and amd64 answers with the lowest `int64`. Cap the float first:
    `int64(min(grown, 60000))`.

- id: out-of-range-conversions-clamp
  kind: code
  prompt: >-
    Write `clamp`, which converts `x` to an `int64` in the same way on every machine. Drop the fraction. A number beyond
    either end of the range, infinity included, gives that end, and NaN gives 0.
  starter: |
    func clamp(x float64) int64 {
    	return int64(x)
    }
  reference: |
    func clamp(x float64) int64 {
    	switch {
    	case math.IsNaN(x):
    		return 0
    	case x >= 1<<63:
    		return math.MaxInt64
    	case x < -(1 << 63):
    		return math.MinInt64
    	}
    	return int64(x)
    }
  targets: [amd64, arm64, arm]
  visible: [clamp(-2.99), clamp(1e19), clamp(math.NaN())]
  hidden:
    - clamp(1 << 63)
    - clamp(1<<63 - 1024)
    - clamp(-(1 << 63))
    - clamp(-1e30)
    - clamp(math.Inf(1))
    - clamp(math.Inf(-1))
    - clamp(853784574674.238)
  wrong:
    - code: |
        func clamp(x float64) int64 {
        	switch {
        	case math.IsNaN(x):
        		return 0
        	case x > math.MaxInt64:
        		return math.MaxInt64
        	case x < math.MinInt64:
        		return math.MinInt64
        	}
        	return int64(x)
        }
      say: As a float, `math.MaxInt64` rounds up to 2⁶³. That one value passes your test and still does not fit.
    - code: |
        func clamp(x float64) int64 {
        	if math.IsNaN(x) {
        		return 0
        	}
        	return int64(max(math.MinInt64, min(x, math.MaxInt64)))
        }
      say: No float equals `math.MaxInt64`, so you clamp to 2⁶³, which is out of range. Return the integer itself.
    - code: |
        func clamp(x float64) int64 {
        	if x >= 1<<63 {
        		return math.MaxInt64
        	}
        	if x < -(1 << 63) {
        		return math.MinInt64
        	}
        	return int64(x)
        }
      say: NaN is neither too large nor too small, so it reaches the conversion.
  hints:
    - Deal with NaN, too high and too low before you convert anything.
    - 2⁶³ is a float, and is the first one that does not fit.
  solution: >-
    Return 0 for NaN, `math.MaxInt64` from `1<<63` upward, and `math.MinInt64` below `-(1<<63)`. Whatever is left fits,
    so its conversion is the same everywhere.
