- id: integers-in-floats-lands
  kind: number-line
  prompt: From 2²⁴, which is 16777216, a `float32` holds only every second integer. Where does `n` land?
  vary:
    n: { from: 16777217, to: 16777231, step: 2 }
  given: n := int32($n)
  code: |
    n := int32($n)
    fmt.Println(int32(float32(n)))
  marker: $n
  ticks: ["${n - 1}", "${n}", "${n + 1}"]
  slips:
    - answer: ${n}
      say: An odd number of this size needs 25 bits, and a `float32` keeps 24.
    - answer: ${2*n - int32(float32(n))}
      say: That float is just as near, but its last stored bit is 1. A tie goes to the other one.
  hints:
    - Both neighbours are floats, so this is a tie.
    - The last stored bit is worth 2 here. It is 0 in the multiples of 4.
  solution: >-
    $n is halfway between two floats. The tie goes to the one whose last stored bit is 0, which is the multiple of 4:
    `${int32(float32(n))}`.

- id: integers-in-floats-tiny
  kind: bits
  prompt: >-
    This 8-bit float has a sign, four exponent bits with a bias of 7, and three fraction bits after a hidden 1. Like any
    float, it starts to skip integers once they need more bits than that. Set the bits that it stores for $n.
  vary:
    n: { from: 35, to: 59, step: 4 }
  given: |
    n := $n
    nearest := (n + 2) / 4 * 4
  type: float8
  value: $n
  slips:
    - answer: ${fmt.Sprintf("01100%03b", n/4-8)}
      say: That cuts the last two bits off. A float rounds to the nearest value that it can hold.
  hints:
    - $n is `${fmt.Sprintf("%b", n)}` in binary. Only its first four bits can be kept.
    - From 32 to 64 this float holds the multiples of 4, and its exponent field is 5 + 7.
  solution: >-
    The nearest multiple of 4 is ${nearest}, which is `${fmt.Sprintf("1.%03b", nearest/4-8)}` × 2⁵. The sign is `0`, the
    exponent field is `1100`, and the fraction is `${fmt.Sprintf("%03b", nearest/4-8)}`.

- id: integers-in-floats-survivor
  kind: choice
  prompt: Exactly one of these `int64` values is unchanged by a conversion to `float64`. Which?
  vary:
    high: { from: 58, to: 62 }
    low: { from: 12, to: 30 }
    lowest: { from: 1, to: 4 }
  given: |
    exact := func(n int64) bool { return new(big.Float).SetInt64(n).Cmp(big.NewFloat(float64(n))) == 0 }
  options:
    - text: "`1<<$high + 1<<$low`"
      holds: exact(1<<$high + 1<<$low)
      say: From its first 1 to its last is ${$high - $low + 1} bits. The exponent supplies the zeros that follow.
    - text: "`1<<53 + 1`"
      holds: exact(1<<53 + 1)
      say: It is the smallest of the four and has only sixteen digits, but it needs 54 bits.
    - text: "`1<<$high + 1<<$lowest`"
      holds: exact(1<<$high + 1<<$lowest)
      say: It has only two ones, but the zeros between them need room too. That makes ${$high - $lowest + 1} bits.
    - text: "`1<<$high - 1`"
      holds: exact(1<<$high - 1)
      say: That is $high ones in a row, and a `float64` keeps 53.
  hints:
    - Size is not what matters. Write each number in binary.
    - Count the bits from the first 1 to the last 1. Are there more than 53?
  solution: An integer is exact when its ones span at most 53 bits. Those of `1<<$high + 1<<$low` span ${$high - $low + 1}.

- id: integers-in-floats-elapsed
  kind: pick-line
  prompt: Two timestamps in nanoseconds are 100 apart, yet the program finds no time between them. Where is the difference lost?
  code: |
    var start int64 = 1700000000000000000
    end := start + 100
    from := float64(start)
    to := float64(end)
    fmt.Println((to - from) / 1000)
  slips:
    - answer: 2
      say: That is integer arithmetic, well within the range of `int64`.
    - answer: 3
      say: This one happens to be exact. It is a multiple of 256, the gap between floats of that size.
    - answer: 5
      say: The subtraction is exact. Its operands are equal already.
  hints:
    - Around 1.7e18, floats are 256 apart.
  solution: >-
    Line 4 rounds `end` to the same float as `start`. Subtract while they are integers, and convert the small difference:
    `float64(end-start) / 1000`.

- id: integers-in-floats-equal
  kind: code
  prompt: >-
    Write `equal`, which reports whether an `int64` and a `float64` are exactly the same number. It must be right for
    every pair, on every machine.
  starter: |
    func equal(n int64, f float64) bool {
    	return float64(n) == f
    }
  reference: |
    func equal(n int64, f float64) bool {
    	return float64(n) == f && f < 1<<63 && int64(f) == n
    }
  targets: [amd64, arm64]
  visible: ["equal(3, 3)", "equal(3, 3.5)", "equal(1<<53+1, 1<<53)"]
  hidden:
    - equal(1<<60, 1<<60)
    - equal(1<<60+1, 1<<60)
    - equal(math.MaxInt64, 1<<63)
    - equal(math.MinInt64, -(1 << 63))
    - equal(math.MinInt64, -1e30)
    - equal(0, math.NaN())
    - equal(0, -0.5)
    - equal(-7, -7)
  wrong:
    - code: |
        func equal(n int64, f float64) bool {
        	return n == int64(f)
        }
      say: Converting the float drops its fraction, and gives anything at all when it is out of range.
    - code: |
        func equal(n int64, f float64) bool {
        	return float64(n) == f && int64(f) == n
        }
      say: One pair is left. The largest `int64` rounds up to 2⁶³, and arm64 converts that back to the largest `int64`.
    - code: |
        func equal(n int64, f float64) bool {
        	return n >= -(1<<53) && n <= 1<<53 && float64(n) == f
        }
      say: Many integers above 2⁵³ are floats too, such as 2⁶⁰.
  hints:
    - Each direction of conversion hides one kind of difference. What if you compare in both?
    - Make sure that `f` fits in an `int64` before you convert it.
  solution: >-
    `float64(n) == f` rules out fractions, NaN and nearly everything out of range. `f < 1<<63` rules out the one float
    that is left, and then `int64(f) == n` catches an `n` that was rounded.
