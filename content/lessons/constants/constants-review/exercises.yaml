- id: constants-review-there-and-back
  kind: predict
  prompt: What does this print?
  vary:
    value: { from: 17, to: 63 }
  where: $value%16 != 0
  code: |
    const c = $value
    var v uint8 = c
    fmt.Println(c<<4>>4, v<<4>>4)
  slips:
    - answer: $value $value
      say: The constant has room for every bit. Does the `uint8`?
    - answer: ${$value % 16} ${$value % 16}
      say: Storing `c` in a `uint8` does not give `c` itself a type.
  hints:
    - The answer is two numbers. Write $value in binary, and move it four places in a box of eight.
  solution: >-
    The constant widens and comes back as $value. In the variable, `${fmt.Sprintf("%08b", $value)}` loses its top four bits
    on the way left, so only ${$value % 16} comes back.

- id: constants-review-checkpoint
  kind: compiles
  prompt: Does this compile?
  vary:
    constant:
      [
        "1e1000 / 1e998",
        "1 << 300 >> 290",
        "1e1000 / 1e1001",
        "1 << 200 >> 194",
        "1 << 200 >> 193",
        "0.1 * 30",
        "255 / 2",
        "255 / 2.0",
      ]
  code: |
    var n int8 = $constant
    fmt.Println(n)
  compiles: The finished value is ${$constant}. An `int8` takes it if it is a whole number from −128 to 127.
  reasons:
    - text: No, the finished value is out of range
      error: (overflows)
      say: An `int8` ends at 127, and the finished value is ${$constant}.
    - text: No, the finished value is not a whole number
      error: (truncated)
      say: It is worked out exactly, as ${$constant}.
    - text: No, a step on the way is too large for the compiler
      error: shift overflow
      say: Integer constants may have 512 bits, and float constants far more.
  hints:
    - Work it out on paper, remembering that two integers divide as integers. Only the result meets `int8`.
  solution: "`$constant` is exactly ${$constant}. It is representable in an `int8` only if it is whole and from −128 to 127."

- id: constants-review-iota-bits
  kind: bits
  prompt: >-
    A `const` group has the lines `a = 1 << iota`, `b`, `c`, `d` and `e`. Set the bits of the `uint8` that holds
    `$high<<3 - $low`.
  vary:
    high: [d, e]
    low: [a, b, c]
  given: |
    const (
    	a = 1 << iota
    	b
    	c
    	d
    	e
    )
  type: uint8
  value: ${$high<<3 - $low}
  hints:
    - "`a` is 1, and each name is twice the one before."
    - The shift comes before the subtraction.
  solution: >-
    `$high` is ${$high} and `$low` is ${$low}, so this is ${$high << 3} − ${$low}, or ${$high<<3 - $low}. In binary that is
    `${fmt.Sprintf("%08b", $high<<3 - $low)}`.

- id: constants-review-first-type
  kind: pick-line
  prompt: A light year is about 9.46e15 metres, but this prints something far smaller. On which line does the value go wrong?
  code: |
    const speed = 299_792_458
    const year = 365.25 * 24 * 60 * 60
    var seconds int32 = year
    metres := seconds * speed
    fmt.Println(int64(metres))
  slips:
    - answer: "2"
      say: That is exact, and comes to a whole number.
    - answer: "3"
      say: "`year` is whole and fits an `int32`. If it did not, the compiler would refuse it."
    - answer: "5"
      say: Widening loses nothing, but comes too late.
  hints:
    - Which type does `speed` take, and who does that multiplication?
  solution: >-
    Beside `seconds`, the constant `speed` becomes an `int32`, which it just fits. The product is worked out at run time and
    wraps around. `int64(year * speed)` would have been exact.

- id: constants-review-which-differs
  kind: choice
  prompt: With the standard compiler, which of these is **false**?
  options:
    - text: "`float64(0.1*3) == 0.3`"
      holds: float64(0.1*3) != 0.3
      say: The product is exactly 3/10 before it is converted, so both sides round to the same float.
    - text: "`1e500+1 > 1e500`"
      holds: "!(1e500+1 > 1e500)"
      say: At 501 digits the compiler is still exact.
    - text: "`float64(1<<53)+1 > 1<<53`"
      holds: "!(float64(1<<53)+1 > 1<<53)"
      say: The sum is a typed constant, so it is rounded to a `float64`, and the 1 is lost.
    - text: "`1<<100+1 > 1<<100`"
      holds: "!(1<<100+1 > 1<<100)"
      say: An integer constant is never rounded.
  hints:
    - Two of them name a type. In which is there still arithmetic to do afterwards?
  solution: The conversion gives its sum 53 bits of precision, and 2 to the power 53, plus 1, needs 54. The other three do their arithmetic untyped, and exactly.

- id: constants-review-celsius
  kind: code
  prompt: >-
    `celsius` should turn whole degrees Fahrenheit into Celsius: subtract 32, then take five ninths. It returns 0 for
    everything. Mend it, keeping the fraction of the result.
  starter: |
    const ratio = 5 / 9

    func celsius(fahrenheit int) float64 {
    	return float64((fahrenheit - 32) * ratio)
    }
  reference: |
    const ratio = 5.0 / 9

    func celsius(fahrenheit int) float64 {
    	return float64(fahrenheit-32) * ratio
    }
  tolerance: 1e-12
  visible:
    - celsius(212)
    - celsius(100)
  hidden:
    - celsius(32)
    - celsius(33)
    - celsius(-40)
    - celsius(0)
  wrong:
    - code: |
        func celsius(fahrenheit int) float64 {
        	return float64((fahrenheit - 32) * 5 / 9)
        }
      say: Multiplying first helps, but the division is still between integers.
  hints:
    - What kind of constant is `ratio`?
    - Once `ratio` has a fraction, it can no longer become an `int`. Move the conversion.
  solution: >-
    Two changes are needed. `5.0 / 9` makes the constant keep its fraction, and `float64(fahrenheit-32) * ratio` gives it a
    float to take its type from.
