- id: floats-review-nearest-mark
  kind: bits
  prompt: >-
    An eight-bit float has a sign bit, four bits of exponent with a bias of 7, and three bits of fraction. It holds $a
    and $b exactly. Set the bits of their sum, rounded as float arithmetic rounds.
  vary:
    a: { from: 16, to: 26, step: 2 }
    b: [0.75, 1, 1.25, 2.5, 3, 3.5]
  given: "sum := 2 * math.RoundToEven(($a+$b)/2.0)"
  type: float8
  value: ${sum}
  hints:
    - From 16 to 32 there are eight floats, so they are 2 apart. Which is nearest to ${$a + $b}?
    - If two are equally near, take the one whose last bit is 0.
  solution: The exact sum, ${$a + $b}, rounds to ${sum}. That is 16 and ${(sum - 16) / 2} gaps of 2, so the exponent is 4 + 7, or `1011`, and the fraction is `${fmt.Sprintf("%03b", int(sum-16)/2)}`.

- id: floats-review-out-and-back
  kind: predict
  exact: true
  prompt: A `float32` reaches from about 1e-45 to 3e38. What does this print?
  vary:
    digit: [-1, -2, -5, 1, 3]
    power: [50, 60, 100, -50, -60, -100]
    x: { go: "$digit * 1e$power" }
  given: "x := $x; y := float64(float32(x))"
  code: |
    x := $x
    y := float64(float32(x))
    fmt.Println(y, y-y)
  slips:
    - answer: ${x} 0
      say: A `float64` can hold that, but the value has been through a `float32`, and widening restores nothing.
    - answer: ${y} 0
      say: The first is right. Is infinity minus infinity zero?
    - answer: 0 0
      say: Look at the sign of `x`, and at which end of the range it leaves.
  hints:
    - Too large becomes an infinity and too small becomes a zero. Both keep their sign.
  solution: Narrowing gives `${y}`, and widening keeps it. Subtracting that from itself gives `${y - y}`.

- id: floats-review-elapsed
  kind: pick-line
  prompt: A request took a quarter of a second, but its time is logged as 0. Which line loses it?
  code: |
    var started float32 = 16000000
    var took float32 = 0.25
    ended := started + took
    elapsed := float64(ended) - float64(started)
    fmt.Println(elapsed)
  slips:
    - answer: "2"
      say: A quarter is exact in binary, in any width.
    - answer: "4"
      say: The zero shows up here, but the widening and the subtraction are both exact.
  hints:
    - How far apart are `float32` values near 16 million?
  solution: Near 16 million, `float32` values are 1 apart, so line 3 absorbs the quarter. Going to `float64` afterwards is too late.

- id: floats-review-fused
  kind: choice
  prompt: >-
    With `float64` variables `x` and `y` holding $x and $y, the product `x*y` prints as `${p}`. On arm64, Go fuses a
    multiplication with the subtraction after it. Which expression is sure to be 0 on every machine?
  vary:
    x: [0.1, 0.2, 0.3, 0.7, 0.9]
    y: [10, 20, 30, 50]
    p: { go: $x * $y }
  given: "x, y, p := float64($x), float64($y), float64($p)"
  where: float64(x*y) == p && math.FMA(x, y, -p) != 0
  options:
    - text: "`float64(x*y) - $p`"
      holds: float64(x*y)-p == 0
      say: Converting the product forces it to be rounded before the subtraction.
    - text: "`x*y - $p`"
      holds: math.FMA(x, y, -p) == 0
      say: Fused, the product is never rounded, so the error in $x survives as ${math.FMA(x, y, -p)}.
    - text: "`float64(x)*float64(y) - $p`"
      holds: math.FMA(float64(x), float64(y), -p) == 0
      say: The operands were `float64` already. The product can still go unrounded into the subtraction.
    - text: "`(x*y) - $p`"
      holds: math.FMA(x, y, -p) == 0
      say: Parentheses say what is done first, and not where it is rounded.
  hints:
    - The exact product of the two floats is not quite $p. Which form makes Go round it?
  solution: Only an explicit conversion of the product rules out fusing. Without it, arm64 rounds once, at the end, and gets ${math.FMA(x, y, -p)}.

- id: floats-review-wider
  kind: choice
  prompt: You move a program from `float64` to a binary float with $bits bits of significand. Which of these becomes exact?
  vary:
    bits: [64, 113]
    n: [54, 56, 58, 60, 62]
  given: |
    fits := func(text string) bool { r, _ := new(big.Rat).SetString(text); return new(big.Float).SetPrec($bits).SetRat(r).Acc() == big.Exact }
  options:
    - text: "`1<<$n + 1`"
      holds: fits("${uint64(1<<$n + 1)}")
      say: It needs ${$n + 1} bits from its first 1 to its last, which is more than 53 and no more than $bits.
    - text: "`0.1`"
      holds: fits("0.1")
      say: A tenth never ends in binary. More bits only move the cut further along.
    - text: "`1.0 / 3`"
      holds: fits("1/3")
      say: A third repeats `01` for ever, however many bits there are.
    - text: "`1<<120 + 1`"
      holds: fits(new(big.Int).SetBit(big.NewInt(1), 120, 1).String())
      say: It is in range, but it needs 121 bits from its first 1 to its last.
  hints:
    - Which of them end in binary? How many digits do those need?
  solution: A wider float helps with numbers that end in binary and were a little too long. It does nothing for those that never end.

- id: floats-review-mean
  kind: code
  prompt: >-
    Mend `mean`, which averages a sensor's `float32` readings. A NaN marks a missed reading, and is left out. If no
    readings remain, return 0 and `false`. The readings are finite otherwise, and may be as large as the type allows.
    A reading of 3 must still count beside one of 1e8.
  starter: |
    func mean(readings ...float32) (float64, bool) {
    	var sum, count float32
    	for _, reading := range readings {
    		sum += reading
    		count++
    	}
    	return float64(sum / count), true
    }
  reference: |
    func mean(readings ...float32) (float64, bool) {
    	var sum, count float64
    	for _, reading := range readings {
    		if !math.IsNaN(float64(reading)) {
    			sum += float64(reading)
    			count++
    		}
    	}
    	if count == 0 {
    		return 0, false
    	}
    	return sum / count, true
    }
  support: |
    var missed = float32(math.NaN())
  tolerance: 1e-6
  visible: ["mean(1, 2, 6)", "mean(1, missed, 2)", "mean()"]
  hidden: ["mean(missed, missed)", "mean(3e38, 3e38)", "mean(1e8, 3, -1e8)", "mean(-4, missed)"]
  wrong:
    - code: |
        func mean(readings ...float32) (float64, bool) {
        	var sum, count float32
        	for _, reading := range readings {
        		if !math.IsNaN(float64(reading)) {
        			sum += reading
        			count++
        		}
        	}
        	return float64(sum / count), count > 0
        }
      say: The missed readings are handled. But a `float32` total can overflow, and it absorbs small readings. Widen before you add.
    - code: |
        func mean(readings ...float32) (float64, bool) {
        	var sum, count float64
        	for _, reading := range readings {
        		if float64(reading) != math.NaN() {
        			sum += float64(reading)
        			count++
        		}
        	}
        	return sum / count, count > 0
        }
      say: Everything is unequal to NaN, even NaN, so that test leaves nothing out.
  hints:
    - There are three faults, which are the NaNs, the empty list, and the type of the total.
  solution: Skip readings for which `math.IsNaN` is true, add the rest in a `float64`, and check the count before you divide.
