- id: signed-and-unsigned-reading
  kind: predict
  prompt: A thermometer sends its signed reading as one byte. What temperature does this print?
  vary:
    raw: { from: 200, to: 253 }
  code: |
    var raw uint8 = $raw
    fmt.Println(int8(raw))
  slips:
    - answer: "127"
      say: The conversion does not look for the nearest value that fits. It keeps the bits.
    - answer: ${$raw - 128}
      say: That drops the top bit. It is still there, and now counts as −128.
    - answer: ${$raw - 255}
      say: Off by one. The top bit goes from 128 to −128, a change of 256.
  hints:
    - $raw is at least 128, so its top bit is set. What is that bit worth in an `int8`?
  solution: The top bit was worth 128 and is now worth −128, so the value drops by 256, to ${$raw - 256}.

- id: signed-and-unsigned-constant
  kind: compiles
  prompt: Does this compile?
  vary:
    keyword: [const, var]
    n: { from: 2, to: 60 }
  code: |
    $keyword offset int32 = -$n
    fmt.Println(uint32(offset))
  compiles: A variable's bits can always be read as another integer type. A constant has to keep its value.
  reasons:
    - text: No, −$n is outside the range of `uint32`
      error: overflows
      say: The compiler holds that against a constant, and never against a variable. Look at how `offset` is declared.
    - text: No, a signed type can only be converted to another signed type
      error: mismatched types
      say: Go has a conversion between every pair of integer types.
  hints:
    - Converting a constant keeps its value. Converting a variable keeps its bits.
  solution: With `const` the value must fit, and it does not. With `var` the program prints ${uint32(1<<32 - $n)}. Here it is `$keyword`.

- id: signed-and-unsigned-survivor
  kind: choice
  prompt: "`a` is the `int8` −$n, and `u` is `uint8(a)`. Which of these is true?"
  vary:
    n: { from: 4, to: 60, step: 2 }
  given: a := int8(-$n); u := uint8(a)
  options:
    - text: "`int8(u*2) == a*2`"
      holds: int8(u*2) == a*2
      say: Multiplying, like adding and subtracting, gives the same bits under both readings.
    - text: "`int8(u/2) == a/2`"
      holds: int8(u/2) == a/2
      say: Division depends on the reading. `u/2` is ${u / 2}, and `a/2` is ${a / 2}.
    - text: "`u < 0`"
      holds: u < 0
      say: No unsigned value is negative. `u` is ${u}.
    - text: "`u == $n`"
      holds: u == $n
      say: The conversion does not take the absolute value. `u` is ${u}.
  hints:
    - "`u` is 256 more than `a`. After which operation is the difference still a whole number of turns?"
  solution: "`u` is `a` plus 256. Doubling makes that 512, which wraps away. Halving makes it 128, which does not."

- id: signed-and-unsigned-less
  kind: code
  prompt: Fix `less` so that it reports whether the number `a` is below the number `b`, for every `int64` and every `uint64`.
  starter: |
    func less(a int64, b uint64) bool {
    	return uint64(a) < b
    }
  reference: |
    func less(a int64, b uint64) bool {
    	return a < 0 || uint64(a) < b
    }
  visible: ["less(3, 5)", "less(5, 3)", "less(-1, 5)"]
  hidden:
    [
      "less(0, 0)",
      "less(-1, 0)",
      "less(1, 1<<63)",
      "less(-1, 1<<64-1)",
      "less(-1<<63, 0)",
      "less(1<<63-1, 1<<63)",
      "less(1<<63-1, 1<<63-1)",
    ]
  wrong:
    - code: |
        func less(a int64, b uint64) bool { return a < int64(b) }
      say: That moves the problem. Now a `b` in the upper half of its range turns negative.
    - code: |
        func less(a int64, b uint64) bool { return float64(a) < float64(b) }
      say: A `float64` cannot tell neighbouring integers apart at this size.
  hints:
    - Neither type holds all the values of the other. For which values of `a` is the conversion safe?
    - If `a` is negative, you know the answer without looking at `b`.
  solution: A negative `a` is below every unsigned number. Any other `a` keeps its value as a `uint64`, so the two can be compared there.
