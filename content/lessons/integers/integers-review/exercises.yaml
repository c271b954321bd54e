- id: integers-review-average
  kind: predict
  prompt: This averages the brightness of two pixels. What does it print?
  vary:
    a: { from: 150, to: 250, step: 10 }
    b: { from: 120, to: 240, step: 20 }
  code: |
    var a, b uint8 = $a, $b
    fmt.Println(int(a+b) / 2)
  slips:
    - answer: ${($a + $b) / 2}
      say: That needs `int(a) + int(b)`. In which type is the sum worked out here?
    - answer: "127"
      say: The sum does not stop at 255.
  hints:
    - The addition happens before the conversion.
  solution: The `uint8` sum wraps from ${$a + $b} to ${$a + $b - 256}. Widening keeps that value, and half of it is ${($a + $b - 256) / 2}.

- id: integers-review-shifted-sign
  kind: bits
  prompt: A `uint8` called `b` holds `${fmt.Sprintf("%#x", $b)}`. Set the bits of `int8(b) >> $n`.
  vary:
    b: { from: 132, to: 220, step: 4 }
    n: [2, 3, 4]
  given: b := uint8($b)
  type: int8
  value: ${int8(b) >> $n}
  slips:
    - answer: ${fmt.Sprintf("%08b", b >> $n)}
      say: That is `b >> $n`. After the conversion the value is signed, and its top bit is set.
  hints:
    - Each hexadecimal digit is four bits, so `b` is `${fmt.Sprintf("%08b", b)}`.
    - What does a signed type bring in from the left?
  solution: The conversion keeps the bits `${fmt.Sprintf("%08b", b)}`. The shift copies the top one $n times, giving `${fmt.Sprintf("%08b", uint8(int8(b) >> $n))}`.

- id: integers-review-half-of-a-debt
  kind: choice
  prompt: "`n` is an `int8` variable that holds −$size. Which of these equals −${$size / 2}?"
  vary:
    size: { from: 7, to: 99, step: 2 }
  given: n := int8(-$size); want := int8(-$size / 2)
  options:
    - text: "`n / 2`"
      holds: n/2 == want
      say: Division drops the half, which moves the result toward zero.
    - text: "`n >> 1`"
      holds: n>>1 == want
      say: A right shift rounds down, to ${n >> 1}.
    - text: "`int8(uint8(n) / 2)`"
      holds: int8(uint8(n)/2) == want
      say: Read as unsigned, `n` is ${uint8(n)}, and half of that is ${uint8(n) / 2}.
    - text: "`n * (1 / 2)`"
      holds: n*(1/2) == want
      say: "`1 / 2` is an integer division, and gives 0."
  hints:
    - The exact half is ${-$size / 2.0}. Which way does each expression go from there?
  solution: Only `/` on the signed value goes toward zero. The shift goes down, the unsigned division starts from another number, and `1 / 2` is 0.

- id: integers-review-disk
  kind: pick-line
  prompt: The disk is three quarters full, but this prints 0. On which line does a value first go wrong?
  code: |
    var blocks, usedBlocks uint32 = 1_000_000, 750_000
    size := uint64(blocks) * 4096
    used := usedBlocks * 4096
    hundredfold := used * 100
    fmt.Println(uint64(hundredfold) / size)
  slips:
    - answer: "3"
      say: This product is a little over 3 billion, and a `uint32` reaches 4.29 billion.
    - answer: "5"
      say: Dividing last is right. The number that is divided is already too small.
  hints:
    - Estimate each result, and compare it with the largest value of its type.
  solution: "`used` just fits in a `uint32`, but a hundred times as much does not. Widen `usedBlocks` before the first multiplication, as the line above does for `blocks`."

- id: integers-review-distance
  kind: code
  prompt: Fix `distance` so that it returns how far apart any two `int64` values are. The answer always fits in a `uint64`.
  starter: |
    func distance(a, b int64) uint64 {
    	return uint64(a - b)
    }
  reference: |
    func distance(a, b int64) uint64 {
    	return uint64(max(a, b)) - uint64(min(a, b))
    }
  visible: ["distance(10, 3)", "distance(3, 10)", "distance(-4, 4)"]
  hidden:
    [
      "distance(7, 7)",
      "distance(-9, -2)",
      "distance(0, -1<<63)",
      "distance(1<<63-1, -1<<63)",
      "distance(-1<<63, 1<<63-1)",
      "distance(-5e18, 5e18+1)",
    ]
  wrong:
    - code: |
        func distance(a, b int64) uint64 { d := a - b; if d < 0 { d = -d }; return uint64(d) }
      say: When the two are far apart, the difference wraps and its sign misleads you. Compare `a` with `b` instead.
    - code: |
        func distance(a, b int64) uint64 { return max(uint64(a), uint64(b)) - min(uint64(a), uint64(b)) }
      say: Converting changes the order when one of them is negative. Compare them while they are signed.
  hints:
    - Ordering depends on how the top bit is read. Subtraction does not.
    - Find the larger one as an `int64`, and read the difference as a `uint64`.
  solution: Compare as signed numbers, and subtract the smaller from the larger. The subtraction may wrap, but its 64 bits are right, and the unsigned reading of them is the distance.
