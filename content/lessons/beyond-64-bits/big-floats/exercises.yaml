- id: big-floats-which-precision
  kind: predict
  prompt: What does this print?
  vary:
    bits: [24, 32, 40, 80, 100, 200]
  code: |
    a := new(big.Float).SetPrec($bits).SetInt64(3)
    b := big.NewFloat(0.5)
    sum := new(big.Float).Add(a, b)
    b.Mul(a, a)
    fmt.Println(sum.Prec(), b.Prec())
  slips:
    - answer: ${max($bits, 53)} $bits
      say: "`b` already had a precision before the `Mul`, and a receiver keeps the one it has."
    - answer: ${min($bits, 53)} 53
      say: A new receiver takes the *larger* precision of its operands.
    - answer: 64 64
      say: 64 is not a general default. It is what `SetString` and `SetInt64` choose when nothing has been decided.
  hints:
    - "`NewFloat` gives the precision of a `float64`."
    - Only a receiver whose precision is still 0 takes one from its operands.
  solution: >-
    `a` has $bits bits and `b` has 53. `sum` is new, so it takes the larger, ${max($bits, 53)}. `b` keeps its 53 whatever is
    stored in it.

- id: big-floats-four-bits
  kind: number-line
  prompt: Where does the printed value land?
  vary:
    n: [67, 69, 70, 74, 75, 77, 78, 82, 83, 85, 86]
  code: |
    f := new(big.Float).SetPrec(4).SetInt64($n)
    fmt.Printf("%.0f\n", f)
  marker: $n
  ticks: [64, 68, 72, 76, 80, 84, 88]
  slips:
    - answer: ${$n / 8 * 8}
      say: That drops the extra bits. A `big.Float` rounds to the nearest value that it can hold.
    - answer: ${($n + 2) / 4 * 4}
      say: That takes five significant bits. Four leave steps of 8 here.
  hints:
    - The precision is 4 bits, not 4 digits. In binary, $n is `${fmt.Sprintf("%b", $n)}`.
  solution: >-
    $n has seven bits and only the first four are kept, so the choices are multiples of 8. The nearest is ${($n + 4) / 8 * 8}.

- id: big-floats-bits-for-digits
  kind: choice
  prompt: You want a `big.Float` to keep $digits significant decimal digits. Which of these is the smallest precision that is enough?
  vary:
    digits: [30, 50, 60, 100, 200]
  given: needed := $digits * math.Log2(10)
  options:
    - text: "`SetPrec($digits)`"
      holds: $digits >= needed
      say: Precision counts bits. That gives about ${$digits * 3 / 10} digits.
    - text: "`SetPrec(${3 * $digits})`"
      holds: 3*$digits >= needed && $digits < needed
      say: Three bits have only eight patterns, and a digit needs ten.
    - text: "`SetPrec(${7 * $digits / 2})`"
      holds: 7*$digits/2 >= needed && 3*$digits < needed
      say: A digit takes about 3.3 bits, so this leaves a few to spare.
    - text: "`SetPrec(${8 * $digits})`"
      holds: 8*$digits >= needed && 7*$digits/2 < needed
      say: That is enough, but far more than needed. The digits are not stored a byte each.
  hints:
    - Ten bits count to 1,024, so they are worth about three digits.
  solution: Each digit takes log₂ 10 bits, about 3.32, so $digits digits need at least ${math.Ceil(needed)}.

- id: big-floats-closest-tenth
  kind: choice
  prompt: Each of these ends with a precision of 200 bits. Which one is closest to a tenth?
  given: |
    near := func(f *big.Float) bool { return f.Text('f', 40) == "0.1"+strings.Repeat("0", 39) }
    wide := func() *big.Float { return new(big.Float).SetPrec(200) }
    early, _ := wide().SetString("0.1")
    late, _ := new(big.Float).SetString("0.1")
  options:
    - text: '`SetPrec(200)`, then `SetString("0.1")`'
      holds: near(early)
      say: The text is exact, and is rounded once, to 200 bits.
    - text: '`SetString("0.1")`, then `SetPrec(200)`'
      holds: near(late.SetPrec(200))
      say: It was rounded to 64 bits first. The other 136 are zeros.
    - text: "`SetPrec(200)`, then `SetFloat64(0.1)`"
      holds: near(wide().SetFloat64(0.1))
      say: The argument is a `float64`, so it was rounded to 53 bits before the call.
    - text: "`big.NewFloat(0.1)`, then `SetPrec(200)`"
      holds: near(big.NewFloat(0.1).SetPrec(200))
      say: That starts from 53 bits, and only appends zeros.
  hints:
    - For each one, find the narrowest place that the tenth passes through.
  solution: Lost bits never come back. The precision must be set first, and the value must not pass through a `float64`.

- id: big-floats-ratio
  kind: code
  prompt: >-
    `ratio(a, b)` should give `a` divided by `b` as text, correctly rounded to 40 decimal places, for any `int64` values with `b` not 0.
    Its digits go wrong less than halfway along. Mend it.
  starter: |
    func ratio(a, b int64) string {
    	x := big.NewFloat(float64(a))
    	y := big.NewFloat(float64(b))
    	return x.Quo(x, y).SetPrec(300).Text('f', 40)
    }
  reference: |
    func ratio(a, b int64) string {
    	x := new(big.Float).SetPrec(300).SetInt64(a)
    	y := new(big.Float).SetInt64(b)
    	return x.Quo(x, y).Text('f', 40)
    }
  visible:
    - ratio(1, 3)
    - ratio(22, 7)
  hidden:
    - ratio(1, 8)
    - ratio(-2, 3)
    - ratio(9007199254740993, 1)
    - ratio(math.MaxInt64, 11)
    - ratio(1, math.MaxInt64)
  wrong:
    - code: |
        func ratio(a, b int64) string {
        	x := big.NewFloat(float64(a)).SetPrec(300)
        	y := big.NewFloat(float64(b))
        	return x.Quo(x, y).Text('f', 40)
        }
      say: The division is long enough now, but a large `int64` is rounded on its way through `float64`.
    - code: |
        func ratio(a, b int64) string {
        	x := new(big.Float).SetPrec(40).SetInt64(a)
        	y := new(big.Float).SetInt64(b)
        	return x.Quo(x, y).Text('f', 40)
        }
      say: Those are 40 bits, which is about 12 digits.
  hints:
    - Which precision does the receiver have at the moment of the `Quo`?
    - There is a second leak. A `float64` cannot hold every `int64`, but `SetInt64` can.
  solution: >-
    Give the receiver its precision before dividing, and load both numbers with `SetInt64`. Up to 19 digits before the point
    and 40 after it need about 200 bits, so 300 is ample.
