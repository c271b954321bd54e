- id: bits-and-integers-unsigned
  kind: bits
  prompt: Set the bits of a `uint8` that holds $n.
  vary:
    n: { from: 67, to: 253 }
  type: uint8
  value: $n
  hints:
    - From the left, the places are worth 128, 64, 32, 16, 8, 4, 2 and 1.
    - Turn on the largest place that fits into $n, subtract it, and do the same with what is left.
  solution: 'Taking the largest place that fits each time gives `${fmt.Sprintf("%08b", $n)}`.'

- id: bits-and-integers-negative
  kind: bits
  prompt: Set the bits of an `int8` that holds −$n.
  vary:
    n: { from: 3, to: 60 }
  type: int8
  value: -$n
  hints:
    - The top place of an `int8` is worth −128. How much must the other bits add to reach −$n?
    - They must add up to ${128 - $n}.
  solution: >-
    −$n is −128 + ${128 - $n}, which is `${fmt.Sprintf("%08b", 256 - $n)}`. You get the same by writing $n as
    `${fmt.Sprintf("%08b", $n)}`, flipping every bit and adding 1.

- id: bits-and-integers-padded
  kind: predict
  prompt: Someone padded these prices with zeros to line them up. What is the total?
  vary:
    tens: { from: 1, to: 7 }
    units: { from: 0, to: 7 }
  code: |
    total := 0
    total += 100
    total += 0$tens$units
    fmt.Println(total)
  slips:
    - answer: ${100 + 10*$tens + $units}
      say: That reads both prices as decimal. In Go source, a leading zero changes the base.
    - answer: ${100 + 16*$tens + $units}
      say: Base 16 needs `0x`. A bare zero asks for another base.
  hints:
    - A whole number that starts with 0 is octal.
    - In octal, the second place from the right is worth 8.
  solution: "`0$tens$units` is octal for $tens × 8 + $units, which is ${0$tens$units}. The total is ${100 + 0$tens$units}."

- id: bits-and-integers-small-board
  kind: compiles
  target: arm
  prompt: Does this compile for a 32-bit target?
  vary:
    size: [2_000_000_000, 3_000_000_000, 4_000_000_000, 1_500_000_000, 8_000_000_000]
  code: |
    fileSize := $size
    fmt.Println(int64(fileSize))
  compiles: The variable is an `int`, which on arm reaches 2147483647. Any size up to that compiles, and none above it.
  reasons:
    - text: No, the number does not fit the variable's type
      error: overflows
      say: "`:=` makes an `int`, which on arm reaches 2147483647. The conversion on the next line has no say in that."
    - text: No, a number cannot contain underscores
      error: must separate successive digits
      say: Underscores between digits are allowed, and ignored.
    - text: No, a 32-bit target has no `int64`
      error: "undefined: int64"
      say: Every target has all the sized types. A 32-bit processor just takes more instructions to work with an `int64`.
  hints:
    - Which type does `:=` give to a whole number?
    - A signed 32-bit integer reaches a little over 2.1 billion.
  solution: >-
    `fileSize` is an `int`, which has 32 bits on arm, so the program compiles only if $size is at most 2147483647.
    `var fileSize int64 = $size` compiles everywhere.

- id: bits-and-integers-dump
  kind: code
  prompt: Fix `stored` so that it returns all 16 bits of `n` as they are in memory, with leading zeros and never a minus sign.
  starter: |
    func stored(n int16) string {
    	return fmt.Sprintf("%b", n)
    }
  reference: |
    func stored(n int16) string {
    	return fmt.Sprintf("%016b", uint16(n))
    }
  visible: [stored(5), stored(-5)]
  hidden: [stored(0), stored(-1), stored(300), stored(-300), stored(32767), stored(-32768)]
  wrong:
    - code: |
        func stored(n int16) string { return fmt.Sprintf("%016b", n) }
      say: The padding is right, but a signed type still prints a negative number with `-` in front.
    - code: |
        func stored(n int16) string { return fmt.Sprintf("%b", uint16(n)) }
      say: Negative numbers are right now. Small positive ones still lack their leading zeros.
    - code: |
        func stored(n int16) string { return fmt.Sprintf("%016b", uint8(n)) }
      say: A `uint8` keeps only eight of the 16 bits.
  hints:
    - "`%b` prints no minus sign for an unsigned type. Which one is as wide as an `int16`?"
    - "`%08b` pads to eight digits. You need 16."
  solution: "`uint16(n)` has the same bits and no sign, and `%016b` pads it with zeros to 16 digits."
