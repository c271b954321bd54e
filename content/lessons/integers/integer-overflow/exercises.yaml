- id: integer-overflow-volume
  kind: predict
  prompt: The volume is turned down further than it can go. What does this print?
  vary:
    level: { from: 2, to: 20 }
    step: { from: 25, to: 50, step: 5 }
  code: |
    var volume uint8 = $level
    volume -= $step
    fmt.Println(volume)
  slips:
    - answer: "0"
      say: Go does not stop at the end of the range. The value goes round.
    - answer: ${$level - $step}
      say: That is the true difference, but a `uint8` cannot be negative.
    - answer: ${255 + $level - $step}
      say: Nearly. A `uint8` has 256 values, counting 0, so a full turn is 256.
  hints:
    - One step down from 0 is 255.
    - Work out the true difference, and add one full turn of 256.
  solution: The true result, ${$level - $step}, is below the range. Adding 256 brings it to ${256 + $level - $step}.

- id: integer-overflow-landing
  kind: number-line
  prompt: Where does the `int8` end up?
  vary:
    start: { from: 80, to: 120, step: 10 }
    gain: { from: 80, to: 110, step: 10 }
  where: $start + $gain != 192
  code: |
    var score int8 = $start
    score += $gain
    fmt.Println(score)
  marker: $start
  ticks: ["-128", "${$start + $gain - 256}", "0", "127", "${$start + $gain}"]
  slips:
    - answer: "127"
      say: The value does not stop at the top of the range.
    - answer: "-128"
      say: That is where the first step past 127 lands. There are more steps to go.
    - answer: ${$start + $gain}
      say: That is the true sum, but no `int8` is above 127.
  hints:
    - After 127 comes −128, and the counting goes on from there.
  solution: The true sum is ${$start + $gain}. That is above 127, so it wraps by 256 to ${$start + $gain - 256}.

- id: integer-overflow-who-checks
  kind: compiles
  prompt: An `int8` holds at most 127. Does this compile?
  vary:
    keyword: [var, const]
    n: { from: 70, to: 120, step: 10 }
  code: |
    $keyword half int8 = $n
    fmt.Println(half * 2)
  compiles: The compiler checks the range of a result only when every operand is a constant. A variable just wraps.
  reasons:
    - text: No, the product overflows `int8`
      error: overflows
      say: The compiler refuses an overflow when every operand is a constant, and only then. The first word of the program decides.
    - text: No, an `int8` cannot be multiplied by the `int` 2
      error: mismatched types
      say: A bare `2` has no type yet, and takes that of `half`.
  hints:
    - Is `half * 2` worked out by the compiler, or when the program runs?
  solution: With `const`, the compiler finds ${$n * 2} and refuses it. With `var`, the program runs and prints ${$n*2 - 256}. Here it is `$keyword`.

- id: integer-overflow-midpoint
  kind: pick-line
  prompt: The middle of two positive positions comes out negative. On which line does a value first go wrong?
  code: |
    var low int32 = 1_200_000_000
    high := low + 600_000_000
    sum := low + high
    middle := sum / 2
    fmt.Println(middle)
  slips:
    - answer: "2"
      say: 1.8 billion still fits in an `int32`.
    - answer: "4"
      say: The division halves what it is given correctly. Look at what it is given.
  hints:
    - An `int32` reaches a little over 2.1 billion.
  solution: Both ends and their middle fit, but the sum of 3 billion does not. `low + (high-low)/2` never makes so large a number.

- id: integer-overflow-total
  kind: code
  prompt: Fix `total` so that it returns `false` when the cost does not fit in a `uint64`, and otherwise the cost and `true`. Either argument may be 0.
  starter: |
    func total(price, count uint64) (uint64, bool) {
    	cost := price * count
    	return cost, cost >= price
    }
  reference: |
    func total(price, count uint64) (uint64, bool) {
    	high, low := bits.Mul64(price, count)
    	return low, high == 0
    }
  visible: ["total(250, 4)", "total(math.MaxUint64, 2)", "total(5_000_000_000, 5_000_000_000)"]
  hidden:
    [
      "total(7, 0)",
      "total(0, 7)",
      "total(1<<32, 1<<32)",
      "total(1<<32-1, 1<<32+1)",
      "total(1<<64-1, 1)",
      "total(3, 1<<63)",
    ]
  wrong:
    - code: |
        func total(price, count uint64) (uint64, bool) { return price * count, price*count <= math.MaxUint64 }
      say: Every `uint64` is at most `math.MaxUint64`. The product has wrapped before you compare it.
    - code: |
        func total(price, count uint64) (uint64, bool) { return price * count, float64(price)*float64(count) < math.MaxUint64 }
      say: A `float64` is too coarse near the limit, and rejects costs that just fit.
    - code: |
        func total(price, count uint64) (uint64, bool) { return price * count, count != 0 && price*count/count == price }
      say: Dividing back is a sound test, but a count of 0 has a cost that fits.
  hints:
    - A product can go round the wheel many times and land anywhere, so its size proves nothing.
    - "`bits.Mul64` returns the high and the low 64 bits of the true product."
  solution: The cost fits exactly when the high half from `bits.Mul64` is 0, and then the low half is the cost.
