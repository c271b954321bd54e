- id: big-integers-aliases
  kind: predict
  prompt: What does this print?
  vary:
    x: { from: 3, to: 9 }
    y: { from: 10, to: 40, step: 10 }
  code: |
    a := big.NewInt($x)
    b := big.NewInt($y)
    c := a.Add(a, b)
    b.Add(a, c)
    fmt.Println(a, b)
  slips:
    - answer: $x ${2*$x + $y}
      say: "`a.Add(a, b)` stores its result in `a`. It does not make a new number."
    - answer: ${$x + $y} ${2*$x + 3*$y}
      say: "`b.Add(a, c)` means `b = a + c`. The old value of `b` is not part of the sum."
    - answer: ${$x + $y} $y
      say: The second `Add` changes its receiver too, even though its result is not assigned.
  hints:
    - Read `z.Add(x, y)` as `z = x + y`.
    - "`c` is the same pointer as `a`."
  solution: The first `Add` makes `a` ${$x + $y}, and `c` is another name for it. The second sets `b` to twice that, ${2 * ($x + $y)}.

- id: big-integers-word-count
  kind: number-line
  prompt: "`Lsh` shifts a `big.Int` left, and `Bits` returns its words. How many are there, on a machine with 64-bit words?"
  target: arm64
  vary:
    n: [63, 64, 127, 128, 130, 192, 255, 256]
  code: |
    n := new(big.Int).Lsh(big.NewInt(1), $n)
    fmt.Println(len(n.Bits()))
  ticks: [0, 1, 2, 3, 4, 5, 6]
  slips:
    - answer: ${$n / 64}
      say: That many words hold only the zeros. The 1 needs a place too.
  hints:
    - A 1 followed by $n zeros is ${$n + 1} bits long.
  solution: The number has ${$n + 1} bits. At 64 a word, rounded up, that takes ${$n/64 + 1}.

- id: big-integers-low-byte
  kind: bits
  prompt: >-
    A `big.Int` holds −$n, as a sign and a slice of words. Set the lowest eight bits of its first word.
  vary:
    n: { from: 3, to: 100 }
  type: uint8
  value: ${big.NewInt(-$n).Bits()[0]}
  slips:
    - answer: ${fmt.Sprintf("%08b", 256 - $n)}
      say: That is two's complement, as in an `int8`. A `big.Int` keeps its sign outside the words.
    - answer: ${fmt.Sprintf("%08b", 128 + $n)}
      say: The sign is a separate field. It takes no bit of any word.
  hints:
    - The words hold only the size of the number.
  solution: The words of −$n are those of $n, so the bits are `${fmt.Sprintf("%08b", $n)}`.

- id: big-integers-operator
  kind: compiles
  prompt: "`big.NewInt` takes an `int64` and returns a `*big.Int`. Does this compile?"
  vary:
    supply: ["5e17", "8e18", "2e19", "1e24"]
  code: |
    limit := big.NewInt(1e12)
    supply := big.NewInt($supply)
    fmt.Println(supply == limit)
  compiles: It does if both constants fit an `int64`, which they must become before any `big.Int` exists.
  reasons:
    - text: "No, `1e12` is a float, and `NewInt` wants an integer"
      error: 1e12
      say: It is an untyped constant with a whole value, and an `int64` has room for it.
    - text: "No, `$supply` is too large for `NewInt`"
      error: cannot use $supply
      say: An `int64` ends near 9.2e18. Anything larger has to come from text or from arithmetic.
    - text: No, big integers cannot be compared with `==`
      error: invalid operation
      say: Unfortunately that compiles. It compares the pointers, not the numbers.
  hints:
    - A constant has to fit the parameter's type, however much room the result has. Where does an `int64` end?
  solution: >-
    An `int64` ends near 9.2e18, so this compiles only if `$supply` is below that. For more, use `SetString`, or multiply two
    smaller numbers. The `==` is allowed, but compares pointers.

- id: big-integers-total
  kind: code
  prompt: >-
    `total` should return the sum of the amounts, or 0 if there are none. It must leave the amounts as they were, and return
    a number of its own. Each case prints the sum, and then the amounts after the caller has set that sum to 0.
  support: |
    func trial(texts ...string) string {
    	var amounts []*big.Int
    	for _, text := range texts {
    		amount, _ := new(big.Int).SetString(text, 10)
    		amounts = append(amounts, amount)
    	}
    	sum := total(amounts)
    	shown := sum.String()
    	sum.SetInt64(0)
    	return fmt.Sprint(shown, " ", amounts)
    }
  starter: |
    func total(amounts []*big.Int) *big.Int {
    	sum := amounts[0]
    	for _, amount := range amounts[1:] {
    		sum.Add(sum, amount)
    	}
    	return sum
    }
  reference: |
    func total(amounts []*big.Int) *big.Int {
    	sum := new(big.Int)
    	for _, amount := range amounts {
    		sum.Add(sum, amount)
    	}
    	return sum
    }
  visible:
    - trial("1", "2", "3")
    - trial("18446744073709551615", "1")
  hidden:
    - trial()
    - trial("7")
    - trial("-5", "5")
    - trial("1000000000000000000000000", "-1", "99999999999999999999")
  wrong:
    - code: |
        func total(amounts []*big.Int) *big.Int {
        	var sum int64
        	for _, amount := range amounts {
        		sum += amount.Int64()
        	}
        	return big.NewInt(sum)
        }
      say: The amounts are safe now, but `Int64` squeezes each one back into 64 bits.
  hints:
    - Whose number is `sum` pointing at?
    - "`new(big.Int)` is a fresh 0."
  solution: Start from `sum := new(big.Int)` and add every amount to it. That also deals with the empty slice.
