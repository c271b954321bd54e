- id: max-uint64-precedence
  kind: predict
  prompt: What does this print?
  vary:
    n: { from: 3, to: 10 }
  code: fmt.Println(1<<$n - 1)
  slips:
    - answer: ${1 << ($n - 1)}
      say: You subtracted first, as C and Java would. Go ranks `<<` with multiplication.
    - answer: ${1 << $n}
      say: That is the shift alone. There is still 1 to take away.
    - answer: ${2*$n - 1}
      say: A shift doubles once for *each* place. It does not multiply the count by 2.
  hints:
    - In Go, `<<` goes before `-`.
    - "`1<<$n` is a 1 doubled $n times."
  solution: The shift comes first and gives ${1 << $n}. One less is ${1<<$n - 1}, which is $n ones in binary.

- id: max-uint64-difference-bits
  kind: bits
  prompt: Set the bits of the `uint8` that holds the constant `1<<8 - 1<<$n`.
  vary:
    n: { from: 1, to: 6 }
  type: uint8
  value: ${1<<8 - 1<<$n}
  slips:
    - answer: ${fmt.Sprintf("%08b", 1<<$n - 1)}
      say: Those are the bits of `1<<$n - 1`. Here `1<<$n` is what gets taken away.
    - answer: ${fmt.Sprintf("%08b", 255 - 1<<$n)}
      say: You started from 255. The constant `1<<8` is 256, with a ninth bit to borrow from.
  hints:
    - Both shifts come before the subtraction, and `1<<8` keeps its ninth bit.
    - In decimal, 1000 − 10 is 990. The borrow leaves nines down to the place that you subtracted from.
  solution: >-
    256 − ${1 << $n} is ${1<<8 - 1<<$n}, or `${fmt.Sprintf("%08b", 1<<8 - 1<<$n)}`. The borrow clears the ninth bit and
    turns on every bit from there down to the one worth ${1 << $n}.

- id: max-uint64-when-it-must-fit
  kind: compiles
  prompt: Does this compile?
  vary:
    width: [8, 16, 32, 64]
    rest: ["- 1", "/ 2", ">> 3", "+ 1", "* 2 / 2", "- 1 + 1"]
  code: |
    const top = 1 << $width
    var n uint$width = top $rest
    fmt.Println(n)
  compiles: Only the finished value has to fit, so it compiles just when `top $rest` is smaller than `top`.
  reasons:
    - text: No, the value given to `n` is too large for a `uint$width`
      error: overflows
      say: A `uint$width` stops one short of `top`, so everything hangs on whether `top $rest` is smaller than `top`.
    - text: No, a constant cannot be shifted as far as on the first line
      error: shift count
      say: "`top` has no type, so it has no width to fall out of."
  hints:
    - "`top` is an untyped constant. Nothing has to fit until a value meets `uint$width`."
  solution: >-
    The compiler works out `top $rest` exactly, however wide the steps on the way. A `uint$width` holds everything below
    `top`, so the program compiles just when `top $rest < top`. Here that is ${(1<<$width) $rest < 1<<$width}.

- id: max-uint64-two-slips
  kind: predict
  prompt: What does this print?
  vary:
    n: { from: 8, to: 12 }
    k: { from: 2, to: 9 }
  given: var one uint8 = 1
  code: |
    var one uint8 = 1
    fmt.Println(one<<$n - $k)
  slips:
    - answer: -$k
      say: The shift does leave 0, but a `uint8` cannot be negative.
    - answer: ${1<<$n - $k}
      say: That is what constants would give. `one` is a variable, so every result has only 8 bits.
    - answer: ${255 - $k}
      say: Nearly. 0 − 1 is already 255.
  hints:
    - What is left of `one` after it moves $n places in a box of 8 bits?
    - Counting down from 0, a `uint8` goes 255, 254, 253…
  solution: The bit drops off the end, so `one<<$n` is 0. Then 0 − $k wraps around to 256 − $k, which is ${one<<$n - $k}.

- id: max-uint64-high-bits
  kind: code
  prompt: >-
    Write `highBits(n)`, which returns a `uint64` whose highest `n` bits are ones and whose other bits are zeros. It must
    work for every `n` from 0 to 64.
  starter: |
    func highBits(n int) uint64 {
    	return 1<<n - 1
    }
  reference: |
    func highBits(n int) uint64 {
    	return (1<<n - 1) << (64 - n)
    }
  visible:
    - fmt.Sprintf("%016x", highBits(8))
    - fmt.Sprintf("%016x", highBits(20))
  hidden:
    - fmt.Sprintf("%016x", highBits(0))
    - fmt.Sprintf("%016x", highBits(1))
    - fmt.Sprintf("%016x", highBits(33))
    - fmt.Sprintf("%016x", highBits(63))
    - fmt.Sprintf("%016x", highBits(64))
  wrong:
    - code: |
        func highBits(n int) uint64 {
        	return ^(1<<n - 1)
        }
      say: That clears the lowest `n` bits, which leaves 64 − `n` ones.
    - code: |
        func highBits(n int) uint64 {
        	return (1<<n - 1) << (63 - n)
        }
      say: The ones stop a place short of the top. How many zeros belong below them?
  hints:
    - The starter makes the right number of ones, at the wrong end.
    - Below `n` ones there is room for `64 - n` zeros. In Go a shift by 64 is safe, and gives 0.
  solution: >-
    Make `n` ones and move them up: `(1<<n - 1) << (64 - n)`. At `n` = 64 the first shift loses its bit and the subtraction
    wraps around to all ones, which is just what is needed.
