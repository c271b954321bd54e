- id: constant-or-variable-odd-one-out
  kind: choice
  prompt: Three of these give `${float64($cents) * 0.01}`. Which one gives `${$cents * 0.01}`?
  vary:
    cents: { from: 101, to: 999 }
  where: float64($cents)*0.01 != $cents*0.01
  options:
    - text: "`float64($cents * 0.01)`"
      holds: float64($cents * 0.01) == $cents * 0.01
      say: The product is finished, exactly, before the conversion rounds it.
    - text: "`float64($cents) * 0.01`"
      holds: float64($cents) * 0.01 == $cents * 0.01
      say: The typed $cents makes 0.01 a `float64` before the multiplication.
    - text: "`$cents * float64(0.01)`"
      holds: $cents * float64(0.01) == $cents * 0.01
      say: The conversion rounds 0.01 before the multiplication.
    - text: "`float64($cents) * (1.0 / 100)`"
      holds: float64($cents) * (1.0 / 100) == $cents * 0.01
      say: The parentheses are exactly 0.01, but that is rounded as soon as it meets the typed $cents.
  hints:
    - In which one does 0.01 never become a `float64` by itself?
  solution: Only `float64($cents * 0.01)` multiplies two untyped constants. The others round 0.01 first, and then round the product.

- id: constant-or-variable-three-tests
  kind: predict
  prompt: With `float64` variables, $length × 3 is `${float64($length) * 3}`. What does this print?
  vary:
    length: { from: 1.1, to: 19.9, step: 0.1 }
  where: float64($length)*3 != $length*3
  code: |
    const loose = $length
    const pinned float64 = $length
    v := loose
    fmt.Println(v == loose, v*3 == loose*3, v*3 == pinned*3)
  slips:
    - answer: true true true
      say: "`loose*3` is worked out exactly and rounded once. Is that what happens to `v*3`?"
    - answer: true false false
      say: "`pinned` is a constant, but it has a type. It was rounded when it was declared."
    - answer: false false true
      say: To be compared with `v`, `loose` is rounded to a `float64` too.
  hints:
    - The answer is three words, each `true` or `false`.
    - A typed constant is rounded just as a variable is. An untyped one is rounded only when it meets a type.
  solution: >-
    Beside `v`, `loose` rounds to the same float, so the first is true. `loose*3` is exactly ${$length * 3} before it is
    rounded, unlike `v*3`, so the second is false. `pinned*3` rounds just as `v*3` does, so the third is true.

- id: constant-or-variable-narrow-type
  kind: number-line
  prompt: >-
    From 16,777,216 on, a `float32` holds only even numbers, and a tie goes to the multiple of 4. Where does the printed
    value land?
  vary:
    a: [1, 3, 5, 7]
    b: [1, 3, 5]
  given: const start float32 = 16777216
  where: start+$a+$b-start != $a+$b
  code: |
    const start float32 = 16777216
    fmt.Println(int(start + $a + $b - start))
  ticks: [0, 2, 4, 6, 8, 10, 12]
  slips:
    - answer: ${$a + $b}
      say: That would be right if `start` were untyped. With a type, every sum on the way is rounded to a `float32`.
  hints:
    - The additions happen one at a time, from the left.
    - An odd number here lies halfway between two `float32` values. Which one wins?
  solution: >-
    `start` is a typed constant, so `start + $a` is rounded to a `float32` at once, to `start + ${start + $a - start}`.
    Adding $b makes another tie, which goes to `start + ${start + $a + $b - start}`.

- id: constant-or-variable-typed-overflow
  kind: compiles
  prompt: Does this compile?
  code: |
    const loose = 200
    const pinned uint8 = 200
    v := pinned
    fmt.Println(loose * 2 / 4)
    fmt.Println(v * 2 / 4)
    fmt.Println(pinned * 2 / 4)
  compiles: All three would come to 100 on paper. But one of them has to hold 400 in a `uint8` while the compiler is watching.
  reasons:
    - text: "No, `loose * 2` overflows"
      error: loose * 2
      say: "`loose` is untyped, so 400 does not have to fit anything."
    - text: "No, `v * 2` overflows"
      error: v * 2
      say: It does, but at run time, where it wraps around without an error.
    - text: "No, `pinned * 2` overflows"
      error: pinned * 2
      say: Every result computed from a typed constant must fit its type, even one that is about to be divided.
  hints:
    - Which of the three products is both a constant and a `uint8`?
  solution: >-
    `pinned * 2` is a constant of type `uint8`, and 400 does not fit, so it is refused. Without that line the program prints
    100 for the untyped constant and ${400 % 256 / 4} for the variable, which wraps around.

- id: constant-or-variable-percent
  kind: code
  prompt: >-
    `percentOf(35, 1)` should be the `float64` nearest to 0.35, the same as the constant `35 * 0.01 * 1`. Make `percentOf`
    give the nearest `float64` for all arguments between −1,000,000 and 1,000,000.
  starter: |
    func percentOf(percent, amount int64) float64 {
    	return float64(percent) * 0.01 * float64(amount)
    }
  reference: |
    func percentOf(percent, amount int64) float64 {
    	return float64(percent*amount) / 100
    }
  visible:
    - percentOf(35, 1)
    - percentOf(7, 300)
  hidden:
    - percentOf(0, 50)
    - percentOf(10, 3)
    - percentOf(-57, 100)
    - percentOf(100, 7)
    - percentOf(19, 48)
    - percentOf(999999, 999999)
  wrong:
    - code: |
        func percentOf(percent, amount int64) float64 {
        	return float64(percent) / 100 * float64(amount)
        }
      say: The quotient is rounded, and the multiplication then magnifies its error. Divide last.
    - code: |
        func percentOf(percent, amount int64) float64 {
        	return float64(percent*amount) * 0.01
        }
      say: The product is exact now, but 0.01 is still rounded before it is used.
    - code: |
        func percentOf(percent, amount int64) float64 {
        	return float64(percent * amount / 100)
        }
      say: Inside the conversion, that is an integer division, and it drops the fraction.
  hints:
    - You can afford one rounding, and it must be the last step.
    - Whole numbers of this size multiply exactly, and 100 is exact too.
  solution: "`float64(percent*amount) / 100` divides one exact number by another, so it rounds only once."
