- id: exact-constant-arithmetic-quotient
  kind: predict
  prompt: What does this print?
  vary:
    digit: { from: 2, to: 9 }
    low: { from: 400, to: 900, step: 50 }
    gap: [1, 2, 3]
    high: { go: $low + $gap }
  code: |
    const huge = ${$digit}e$high
    fmt.Println(huge / 1e$low)
  slips:
    - answer: NaN
      say: That is infinity over infinity. These constants never become floats; only their quotient does.
    - answer: +Inf
      say: No constant is infinite. The compiler holds `huge` exactly.
  hints:
    - The compiler divides before anything has to fit a type.
    - To divide powers of ten, subtract the exponents.
  solution: The compiler divides exactly. The exponents differ by $gap, so the result is ${$digit * 1e$gap}, which fits a `float64` easily.

- id: exact-constant-arithmetic-which-line
  kind: pick-line
  prompt: On paper, every `Println` here prints 1e+100. On which line does a value first go wrong?
  code: |
    const side = 1e200
    const area = side * side
    fmt.Println(area / 1e300)
    width := side
    fmt.Println(width / 1e100)
    square := width * side
    fmt.Println(square / 1e300)
  slips:
    - answer: "2"
      say: "`area` is far too large for a `float64`, but it is an untyped constant and is never stored in one."
    - answer: "4"
      say: "`width` is a `float64`, which has room for 1e200."
    - answer: "7"
      say: The wrong value is printed here, but it was made earlier.
  hints:
    - Which lines does the processor work out, and which the compiler?
    - A `float64` ends near 1.8e308.
  solution: >-
    `width` is a variable, so `width * side` is worked out at run time. The product is too large for a `float64` and
    becomes `+Inf`. The same product on line 2 is a constant, and exact.

- id: exact-constant-arithmetic-call
  kind: compiles
  prompt: Does this compile?
  code: |
    const huge = 1e400
    const kilo = math.Pow(10, 3)
    fmt.Println(huge / 1e399 * kilo)
  compiles: Everything after `const` has to be worked out by the compiler. Can it do that on both lines?
  reasons:
    - text: "No, `1e400` is too large for a `float64`"
      error: overflows
      say: It is, but it never has to be one. It is divided down to 10 first.
    - text: "No, `math.Pow(10, 3)` is not a constant"
      error: is not constant
      say: A library function gives a run-time value, even when its arguments are constants.
    - text: "No, `huge` and `kilo` have different types"
      error: mismatched
      say: "`huge` is untyped, so it cannot clash with anything."
  hints:
    - Constant expressions are made of literals, named constants, operators and a few built-in functions.
  solution: The result of `math.Pow` is not a constant, so it cannot follow `const`. Write `1e3`, and the program compiles.

- id: exact-constant-arithmetic-pi-digits
  kind: choice
  prompt: After `pi := math.Pi`, which of these is true?
  given: pi := math.Pi
  options:
    - text: "`pi == math.Pi`"
      holds: pi == math.Pi
      say: To be compared with a variable, the constant is rounded to a `float64`, just as it was for the assignment.
    - text: "`math.Pi == 3.141592653589793`"
      holds: math.Pi == 3.141592653589793
      say: Both sides are untyped, so they are compared exactly, and `math.Pi` has 47 more digits.
    - text: "`math.Pi-pi > 0`"
      holds: math.Pi-pi > 0
      say: Next to `pi`, the constant is rounded before the subtraction. Its spare digits never take part.
    - text: "`pi > 3.141592653589793`"
      holds: pi > 3.141592653589793
      say: The variable did not keep the spare digits. It holds the same `float64` that this literal becomes.
  hints:
    - In each one, ask whether a variable forces the constant to become a `float64`.
  solution: >-
    The spare digits count only among constants. Beside the variable, `math.Pi` and `3.141592653589793` both round to the
    very `float64` that `pi` holds.

- id: exact-constant-arithmetic-ratio
  kind: code
  prompt: >-
    `scale` should multiply `x` by `up` and divide it by `down`. It gives `+Inf` for large inputs whose answer would fit
    in a `float64`. Mend it, for tiny inputs too, without working out the ratio by hand.
  starter: |
    const up, down = 6e300, 4e298

    func scale(x float64) float64 {
    	return x * up / down
    }
  reference: |
    const up, down = 6e300, 4e298

    func scale(x float64) float64 {
    	return x * (up / down)
    }
  tolerance: 1e-12
  visible:
    - scale(2)
    - scale(1e10)
  hidden:
    - scale(0)
    - scale(-4e200)
    - scale(1e-100)
    - scale(1e306)
  wrong:
    - code: |
        const up, down = 6e300, 4e298

        func scale(x float64) float64 {
        	return x / down * up
        }
      say: Dividing first saves the large inputs, but a tiny `x` now shrinks to 0 on the way.
  hints:
    - "`x * up / down` means `(x * up) / down`. Both operations happen at run time."
    - Make the two constants meet each other before either meets `x`.
  solution: >-
    Write `x * (up / down)`. The compiler reduces the parentheses to 150, so no huge or tiny value ever exists at run time.
