- id: beyond-64-bits-review-divide-and-multiply
  kind: predict
  prompt: "`Quo` divides, and `Num` gives the top of a fraction. What does this print?"
  vary:
    n: { from: 10, to: 50 }
    d: [3, 6, 7, 9]
  where: $n%$d != 0
  code: |
    i, di := big.NewInt($n), big.NewInt($d)
    i.Quo(i, di).Mul(i, di)
    r, dr := big.NewRat($n, 1), big.NewRat($d, 1)
    r.Quo(r, dr).Mul(r, dr)
    fmt.Println(i, r.Num())
  slips:
    - answer: $n $n
      say: A `big.Int` never overflows, but it has nowhere to keep a fraction.
    - answer: ${$n / $d * $d} ${$n / $d * $d}
      say: A `big.Rat` divides exactly.
    - answer: ${$n * $d} ${$n * $d}
      say: "`Quo` has already changed its receiver by the time `Mul` reads it."
  hints:
    - Each number is divided by $d, then multiplied by $d. Which type can hold the quotient?
  solution: The integer division gives ${$n / $d}, and so ${$n / $d * $d}. The fraction keeps everything, and returns to $n/1.

- id: beyond-64-bits-review-exactly-a-tenth
  kind: choice
  prompt: Which of these holds exactly one tenth?
  given: |
    tenth := func(r *big.Rat) bool { return r.RatString() == "1/10" }
    long, _ := new(big.Float).SetPrec(1000).SetString("0.1")
    longValue, _ := long.Rat(nil)
  options:
    - text: "`big.NewRat(10, 100)`"
      holds: tenth(big.NewRat(10, 100))
      say: It comes in as two integers, and is cancelled to 1/10.
    - text: A `big.Rat` after `SetFloat64(0.1)`
      holds: tenth(new(big.Rat).SetFloat64(0.1))
      say: That is exactly the `float64` nearest a tenth.
    - text: A 1,000-bit `big.Float` after `SetString("0.1")`
      holds: tenth(longValue)
      say: Very close, but a tenth never ends in binary.
    - text: "`big.NewRat(1/10, 1)`"
      holds: tenth(big.NewRat(1/10, 1))
      say: "`1/10` is an integer division, done before the call. This is 0."
  hints:
    - Check both the type that holds it and the way it came in.
  solution: Only a `big.Rat` can hold a tenth, and only if nothing has rounded it first.

- id: beyond-64-bits-review-short-float
  kind: bits
  prompt: A `big.Float` is given `SetPrec($bits)`, and then the value $n. Set the bits of the number that it now holds.
  vary:
    bits: [3, 4]
    n: { from: 129, to: 219, step: 2 }
  given: held, _ := new(big.Float).SetPrec($bits).SetInt64($n).Int64()
  type: uint8
  value: ${held}
  slips:
    - answer: ${fmt.Sprintf("%08b", $n)}
      say: That is $n itself. Only the first $bits bits can be kept.
    - answer: ${fmt.Sprintf("%08b", $n >> (8 - $bits) << (8 - $bits))}
      say: You cut the other bits off. A `big.Float` rounds, and they were worth more than half a step.
  hints:
    - In binary, $n is `${fmt.Sprintf("%b", $n)}`. Keep $bits bits, and round by the next.
  solution: With $bits significant bits, the choices here are multiples of ${1 << (8 - $bits)}. The nearest to $n is ${held}, or `${fmt.Sprintf("%08b", held)}`.

- id: beyond-64-bits-review-way-in
  kind: pick-line
  prompt: This should print 12 ether in wei, a 12 followed by 18 zeros. It prints a negative number. On which line does it go wrong?
  code: |
    var ether int64 = 12
    var unit int64 = 1e18
    product := ether * unit
    wei := big.NewInt(product)
    fmt.Println(wei.String())
  slips:
    - answer: "2"
      say: "`1e18` fits an `int64`, or the compiler would have refused it."
    - answer: "4"
      say: "`NewInt` copies the `int64` exactly. It was already wrong."
  hints:
    - An `int64` ends near 9.2e18.
  solution: The multiplication is done in 64 bits, and wraps around. Make both factors big first, and use `Mul`.

- id: beyond-64-bits-review-fibonacci
  kind: predict
  prompt: This was meant to step through the Fibonacci numbers. What does it print?
  vary:
    rounds: [4, 5, 6, 7]
  given: |
    x, y := 1, 1
    for range $rounds {
    	x, y = y, x+y
    }
  code: |
    a, b := big.NewInt(1), big.NewInt(1)
    for range $rounds {
    	a, b = b, b.Add(a, b)
    }
    fmt.Println(b)
  slips:
    - answer: ${y}
      say: That is the Fibonacci number. But `b.Add` returns `b` itself, so what does `a` point to after one round?
    - answer: ${2 << $rounds}
      say: It does double. The first round makes 2, not 4.
  hints:
    - After the first round, `a` and `b` are the same pointer.
  solution: >-
    The first round makes `b` 2 and points `a` at it. From then on each round adds the number to itself, ending at
    ${1 << $rounds}. `a, b = b, a.Add(a, b)` keeps two numbers.

- id: beyond-64-bits-review-share
  kind: code
  prompt: >-
    `share` should return `amount × part / whole`, cut toward zero, and `true`. It must return `false` if `whole` is 0 or the
    answer does not fit an `int64`. The product on the way may be far larger than the answer.
  starter: |
    func share(amount, part, whole int64) (int64, bool) {
    	return amount * part / whole, true
    }
  reference: |
    func share(amount, part, whole int64) (int64, bool) {
    	if whole == 0 {
    		return 0, false
    	}
    	n := big.NewInt(amount)
    	n.Mul(n, big.NewInt(part)).Quo(n, big.NewInt(whole))
    	return n.Int64(), n.IsInt64()
    }
  visible:
    - share(100, 1, 3)
    - share(9e18, 2, 3)
    - share(9e18, 3, 2)
  hidden:
    - share(5, 1, 0)
    - share(-100, 1, 3)
    - share(math.MaxInt64, math.MaxInt64, math.MaxInt64)
    - share(math.MinInt64, 1, -1)
    - share(9007199254740993, 7, 7)
  wrong:
    - code: |
        func share(amount, part, whole int64) (int64, bool) {
        	if whole == 0 {
        		return 0, false
        	}
        	n := big.NewInt(amount)
        	n.Mul(n, big.NewInt(part)).Div(n, big.NewInt(whole))
        	return n.Int64(), n.IsInt64()
        }
      say: "`Div` keeps the remainder positive, so it takes −100/3 down to −34. `Quo` cuts toward zero."
    - code: |
        func share(amount, part, whole int64) (int64, bool) {
        	if whole == 0 {
        		return 0, false
        	}
        	n := big.NewInt(amount)
        	n.Mul(n, big.NewInt(part)).Quo(n, big.NewInt(whole))
        	return n.Int64(), true
        }
      say: "`Int64` does not complain when the value is too large. Ask `IsInt64`."
  hints:
    - Make the numbers big before you multiply.
    - "`Quo` divides as `/` does, and `IsInt64` guards the way out."
  solution: Refuse a `whole` of 0, then `Mul` and `Quo` in a `big.Int`, and return its `Int64` together with `IsInt64`.
