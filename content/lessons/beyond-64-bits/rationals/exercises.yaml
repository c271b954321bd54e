- id: rationals-lowest-terms
  kind: predict
  prompt: What does this print?
  exact: true
  vary:
    hundredths: [15, 25, 35, 45, 55, 65, 75]
    parts: [4, 5, 20]
  given: |
    sum := big.NewRat($hundredths + 100/$parts, 100)
  where: "!sum.IsInt()"
  code: |
    x, _ := new(big.Rat).SetString("0.$hundredths")
    x.Add(x, big.NewRat(1, $parts))
    fmt.Println(x)
  slips:
    - answer: ${$hundredths + 100/$parts}/100
      say: The right value, but a `big.Rat` is always in its lowest terms.
    - answer: ${($hundredths + 100/$parts) / 100.0}
      say: The right value, but a `big.Rat` prints as a fraction, like `2/3`.
  hints:
    - Write both as hundredths, add, and cancel.
  solution: $hundredths/100 + ${100 / $parts}/100 is ${$hundredths + 100/$parts}/100, which cancels to `${sum}`.

- id: rationals-safe-float
  kind: choice
  prompt: For which `x` does `new(big.Rat).SetFloat64(x)` hold exactly the decimal that is written?
  vary:
    a: ["0.375", "2.625", "1.0625", "7.875"]
    b: ["0.1", "0.2", "1.6", "6.4"]
    c: ["0.05", "1.15", "0.35", "2.55"]
    d: ["0.128", "1.024", "0.256"]
  given: |
    same := func(x float64, text string) bool {
    	written, _ := new(big.Rat).SetString(text)
    	return new(big.Rat).SetFloat64(x).Cmp(written) == 0
    }
  options:
    - text: "`$a`"
      holds: same($a, "$a")
      say: In lowest terms its denominator is a power of two, so the float is exact.
    - text: "`$b`"
      holds: same($b, "$b")
      say: Short in decimal, but its denominator has a 5 in it, so it never ends in binary.
    - text: "`$c`"
      holds: same($c, "$c")
      say: Ending in 5 is not enough. These are twentieths.
    - text: "`$d`"
      holds: same($d, "$d")
      say: Its *digits* spell a power of two, but it is the denominator that counts, and that is 125.
  hints:
    - Write each as a fraction in lowest terms, and look at the denominator.
  solution: $a is `${new(big.Rat).SetFloat64($a)}`. Only a fraction over a power of two passes through a `float64` unchanged.

- id: rationals-too-late
  kind: pick-line
  prompt: Three items at 110 cents should come to 33/10, but this prints a long fraction. On which line is the exactness lost?
  code: |
    cents := 110.0
    price := cents / 100
    exact := new(big.Rat).SetFloat64(price)
    exact.Mul(exact, big.NewRat(3, 1))
    fmt.Printf("3 at %.20f is %v\n", price, exact)
  slips:
    - answer: "1"
      say: A `float64` holds 110 exactly.
    - answer: "3"
      say: "`SetFloat64` copies its argument exactly. Was the argument right?"
    - answer: "4"
      say: A `big.Rat` never rounds.
  hints:
    - Which operation is done by a `float64`?
  solution: The division by 100 rounds, because 1.1 has no binary form. Everything after it is exact. Write `big.NewRat(110, 100)`.

- id: rationals-average
  kind: code
  prompt: >-
    `average` gets decimal numbers as text, and should return their exact mean as a fraction. It must return `false` if there
    are none, or if any is not a number.
  starter: |
    func average(texts ...string) (*big.Rat, bool) {
    	sum := 0.0
    	for _, text := range texts {
    		x, _ := strconv.ParseFloat(text, 64)
    		sum += x
    	}
    	return new(big.Rat).SetFloat64(sum / float64(len(texts))), true
    }
  reference: |
    func average(texts ...string) (*big.Rat, bool) {
    	if len(texts) == 0 {
    		return nil, false
    	}
    	sum := new(big.Rat)
    	for _, text := range texts {
    		x, ok := new(big.Rat).SetString(text)
    		if !ok {
    			return nil, false
    		}
    		sum.Add(sum, x)
    	}
    	return sum.Quo(sum, big.NewRat(int64(len(texts)), 1)), true
    }
  visible:
    - average("0.1", "0.2")
    - average("1", "1", "2")
  hidden:
    - average()
    - average("1.5", "two")
    - average("-0.1", "0.1")
    - average("100000000000000000000", "0.01", "-100000000000000000000")
    - average("19.99")
  wrong:
    - code: |
        func average(texts ...string) (*big.Rat, bool) {
        	if len(texts) == 0 {
        		return nil, false
        	}
        	sum := new(big.Rat)
        	for _, text := range texts {
        		x, err := strconv.ParseFloat(text, 64)
        		if err != nil {
        			return nil, false
        		}
        		sum.Add(sum, new(big.Rat).SetFloat64(x))
        	}
        	return sum.Quo(sum, big.NewRat(int64(len(texts)), 1)), true
        }
      say: The sum is exact, but each number was rounded by `ParseFloat` before it got there.
  hints:
    - No value should ever be a `float64`. `SetString` reads decimals, and says whether it could.
    - Divide with `Quo`, by `big.NewRat(count, 1)`. Dividing by zero panics.
  solution: Read each text with `SetString`, `Add` it to a fresh `big.Rat`, and finish with `Quo`. Deal with the empty list first.
