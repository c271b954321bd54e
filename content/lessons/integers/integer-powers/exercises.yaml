- id: integer-powers-caret
  kind: predict
  prompt: This is meant to be the area of a square. What does it print?
  vary:
    side: { from: 3, to: 15 }
  code: |
    side := $side
    fmt.Println(side ^ 2)
  slips:
    - answer: ${$side * $side}
      say: That is the square, but `^` does not raise to a power in Go.
    - answer: ${$side | 2}
      say: That is `|`. Where both numbers have a 1, `^` gives 0.
  hints:
    - "`^` gives a 1 where the bits differ."
    - Compare `${fmt.Sprintf("%04b", $side)}` with `0010`.
  solution: Exclusive or with 2 flips the bit worth 2, which turns $side into ${$side ^ 2}. Write `side * side`.

- id: integer-powers-arguments
  kind: compiles
  prompt: Does this compile?
  vary:
    argument: [digits, float(digits), float64(digits)]
    count: { from: 3, to: 9 }
  code: |
    digits := $count
    fmt.Println(math.Pow(10, $argument))
  compiles: It does when both arguments are `float64` values. The bare 10 becomes one by itself, but a variable needs `float64(…)`.
  reasons:
    - text: No, an `int` variable is passed where a `float64` is needed
      error: cannot use digits
      say: That is the error when `digits` is passed with no conversion, since Go never converts a variable for you.
    - text: No, it names a type that does not exist
      error: "undefined: float"
      say: That is the error for `float(…)`. Go's only float types are `float32` and `float64`.
    - text: No, 10 must be written as `10.0`
      error: cannot use 10
      say: A bare 10 has no fixed type, and becomes a `float64` where one is needed.
  hints:
    - "`math.Pow` takes two `float64` values. What is `$argument`?"
  solution: Only `float64(digits)` will do. Plain `digits` is an `int`, and there is no type called `float`. This program passes `$argument`.

- id: integer-powers-exact
  kind: choice
  prompt: All of these fit in an `int64`. Which one does `math.Pow` return exactly?
  vary:
    even: { from: 22, to: 24 }
    three: { from: 34, to: 39 }
    seven: { from: 19, to: 22 }
    five: { from: 23, to: 27 }
  given: exact := func(b, n int64) bool { return int64(math.Pow(float64(b), float64(n))) == new(big.Int).Exp(big.NewInt(b), big.NewInt(n), nil).Int64() }
  options:
    - text: 6 to the power $even
      holds: exact(6, $even)
      say: It is 3 to the power $even, which fits in 53 bits, followed by $even binary zeros, which cost a float nothing.
    - text: 3 to the power $three
      holds: exact(3, $three)
      say: This is odd and longer than 53 bits, so its last bit cannot be kept.
    - text: 7 to the power $seven
      holds: exact(7, $seven)
      say: A small exponent does not help. The result is odd and longer than 53 bits.
    - text: 5 to the power $five
      holds: exact(5, $five)
      say: It ends in 5, so it is odd, and every float this large is even.
  hints:
    - All four are above 2 to the 53rd. What kind of integer can a `float64` still hold there?
    - Zeros at the end of a binary number do not count toward the 53 bits.
  solution: Above 2 to the 53rd, every `float64` is even, which rules out the powers of 3, 5 and 7. The power of 6 ends in $even binary zeros, and the bits before them fit.

- id: integer-powers-root
  kind: code
  prompt: Fix `root` so that it returns the largest whole number whose square is at most `n`, for every `int64` from 0 up.
  starter: |
    func root(n int64) int64 {
    	return int64(math.Sqrt(float64(n)))
    }
  reference: |
    func root(n int64) int64 {
    	return new(big.Int).Sqrt(big.NewInt(n)).Int64()
    }
  visible: [root(10), root(16), root(9007199515875288)]
  hidden:
    [
      root(0),
      root(1),
      root(15),
      root(9007199515875289),
      root(999999999999999999),
      root(1000000000000000000),
      root(9223372030926249000),
      root(9223372036854775807),
    ]
  wrong:
    - code: |
        func root(n int64) int64 { return int64(math.Round(math.Sqrt(float64(n)))) }
      say: Rounding goes up for many more numbers, such as 15. The result must never be too large.
    - code: |
        func root(n int64) int64 { r := int64(math.Sqrt(float64(n))); if r*r > n { r-- }; if (r+1)*(r+1) <= n { r++ }; return r }
      say: Checking the guess is a good idea, but for the largest inputs the square of `r+1` overflows.
  hints:
    - The float's answer is sometimes 1 too large. You can test for that in integers.
    - Or leave floats out, with the `Sqrt` method of `big.Int`.
  solution: "`big.Int` has an exact `Sqrt`. It also works to keep the float's guess `r`, and subtract 1 when `r*r > n`."
