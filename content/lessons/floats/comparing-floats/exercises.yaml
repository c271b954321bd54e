- id: comparing-floats-gap
  kind: predict
  prompt: From 2⁵² up to 2⁵³, neighbouring `float64` values are exactly 1 apart. What does this print?
  vary:
    power: [49, 50, 51, 54, 55, 56, 57]
  given: "gap := math.Ldexp(1, $power-52)"
  code: |
    x := float64(1 << $power)
    above := math.Nextafter(x, math.Inf(1))
    below := math.Nextafter(x, 0)
    fmt.Println(above-x, x-below)
  slips:
    - answer: ${gap} ${gap}
      say: The gap above is right. But `x` is a power of two, so the float below it has a smaller exponent.
    - answer: 1 1
      say: The gap is 1 only from 2⁵² to 2⁵³. It changes with every step of the exponent.
    - answer: ${gap / 2} ${gap}
      say: Those are the two gaps, but which side has the wider one?
  hints:
    - The gap doubles each time that the exponent goes up by one, and halves each time that it goes down.
  solution: Above `x` the exponent is $power, so the gap is 2 to the power ${$power - 52}, or ${gap}. Below `x` the exponent is one less, and the gap is ${gap / 2}.

- id: comparing-floats-against-zero
  kind: choice
  prompt: "`got` should be 0 on paper, and is `${got}` because of rounding. Which test accepts it?"
  vary:
    a: { from: 0.1, to: 0.9, step: 0.1 }
    b: { from: 0.1, to: 0.9, step: 0.1 }
  given: "got, want := float64($a)+float64($b)-($a+$b), 0.0"
  where: got != 0
  options:
    - text: Within `1e-12` of 0
      holds: math.Abs(got-want) <= 1e-12
      say: Only an absolute tolerance has any width at zero.
    - text: Within 1% of the larger of `got` and 0, in size
      holds: math.Abs(got-want) <= 0.01*max(math.Abs(got), math.Abs(want))
      say: The difference is 100% of `got`, however small `got` is.
    - text: Within a million floats of 0
      holds: math.Float64bits(math.Abs(got)) <= 1e6
      say: Floats crowd around zero. There are ${math.Float64bits(math.Abs(got))} steps from 0 to `got`.
    - text: Equal to 0 after conversion to `float32`
      holds: float32(got) == 0
      say: A `float32` has fewer digits, but it holds numbers of this size with ease.
  hints:
    - Put `want = 0` into each test, and see what is left of its allowance.
  solution: A relative tolerance and a count of floats both shrink to almost nothing at zero. Use an absolute one, chosen from the size of the inputs.

- id: comparing-floats-neighbour-bits
  kind: bits
  prompt: >-
    In an eight-bit float, with four bits of exponent and three of fraction, $x is stored as
    `0 ${fmt.Sprintf("%04b", $power+7)} 000`. Set the bits of the float just below it, which is ${$x * 15 / 16.0}.
  vary:
    power: { from: 1, to: 6 }
    x: { go: 1 << $power }
  type: float8
  value: ${$x * 15 / 16.0}
  slips:
    - answer: ${fmt.Sprintf("0%04b001", $power+7)}
      say: Flipping the last bit gives the neighbour above. Going down takes a borrow.
    - answer: ${fmt.Sprintf("0%04b111", $power+7)}
      say: The fraction is right, but the borrow has to come from somewhere.
  hints:
    - Read all eight bits as one integer, and subtract 1.
  solution: Subtracting 1 borrows from the exponent and leaves `0 ${fmt.Sprintf("%04b", $power+6)} 111`. Neighbours differ by 1 as integers, which can change many bits.

- id: comparing-floats-near
  kind: code
  prompt: >-
    Mend `near`. Two finite numbers are near if they differ by at most `1e-9` times the larger of their sizes, or by at
    most `1e-12`. An infinity is near only to itself, and NaN ("not a number") is near to nothing.
  starter: |
    func near(x, y float64) bool {
    	return math.Abs(x-y) <= 1e-9
    }
  reference: |
    func near(x, y float64) bool {
    	if math.IsInf(x, 0) || math.IsInf(y, 0) {
    		return x == y
    	}
    	size := max(math.Abs(x), math.Abs(y))
    	return math.Abs(x-y) <= max(1e-9*size, 1e-12)
    }
  visible: ["near(3e8, 3e8+1e-7)", "near(1e-10, 9e-10)", "near(1, 1.1)"]
  hidden:
    - near(1e-16, 0)
    - near(-3e8, -3e8-1e-7)
    - near(5, -5)
    - near(0, 0)
    - near(math.Inf(1), 1e300)
    - near(math.Inf(1), math.Inf(1))
    - near(math.Inf(1), math.Inf(-1))
    - near(math.NaN(), math.NaN())
  wrong:
    - code: |
        func near(x, y float64) bool {
        	return math.Abs(x-y) <= 1e-9*max(math.Abs(x), math.Abs(y))
        }
      say: A relative tolerance alone accepts nothing beside zero, and anything beside infinity.
    - code: |
        func near(x, y float64) bool {
        	return math.Abs(x-y) <= max(1e-9*max(math.Abs(x), math.Abs(y)), 1e-12)
        }
      say: The finite cases are right. A billionth of infinity is infinity, though, and infinity minus itself is NaN.
    - code: |
        func near(x, y float64) bool {
        	if math.IsInf(x, 0) || math.IsInf(y, 0) {
        		return x == y
        	}
        	return math.Abs(x-y) <= max(1e-9*max(x, y), 1e-12)
        }
      say: For negative numbers your allowance is negative. Take sizes with `math.Abs`.
  hints:
    - The allowance is the larger of the relative one and the absolute one.
    - If either number is infinite, return `x == y`. NaN fails every `<=` without your help.
  solution: Settle the infinities with `==`, then compare the difference with `max(1e-9*size, 1e-12)`.

- id: comparing-floats-steps
  kind: code
  prompt: >-
    `steps` should count the steps from one finite float to another: 0 if they are equal, and 1 for neighbours. It works
    only when `x` is the larger and both are positive. Make it work for any order and any signs. Zero is one place,
    whichever way its sign bit is set.
  starter: |
    func steps(x, y float64) uint64 {
    	return math.Float64bits(x) - math.Float64bits(y)
    }
  reference: |
    func steps(x, y float64) uint64 {
    	a, b := math.Float64bits(math.Abs(x)), math.Float64bits(math.Abs(y))
    	if math.Signbit(x) != math.Signbit(y) {
    		return a + b
    	}
    	return max(a, b) - min(a, b)
    }
  visible: ["steps(1, 0.9999999999999999)", "steps(0.9999999999999999, 1)", "steps(-5e-324, 5e-324)"]
  hidden:
    - steps(2, 2)
    - steps(-1, -2)
    - steps(1, -1)
    - steps(0, math.Copysign(0, -1))
    - steps(0, -5e-324)
    - steps(-math.MaxFloat64, math.MaxFloat64)
  wrong:
    - code: |
        func steps(x, y float64) uint64 {
        	a, b := math.Float64bits(x), math.Float64bits(y)
        	return max(a, b) - min(a, b)
        }
      say: That mends the order. When the signs differ, the sign bit itself gets into your count.
    - code: |
        func steps(x, y float64) uint64 {
        	a, b := math.Float64bits(math.Abs(x)), math.Float64bits(math.Abs(y))
        	return max(a, b) - min(a, b)
        }
      say: Now 1 and -1 are no steps apart. The way from one to the other goes through zero.
  hints:
    - The bits of `math.Abs(x)`, read as an integer, are the number of steps from zero to `x`.
  solution: Find each number's distance from zero. Add the two if the signs differ, and otherwise take the smaller from the larger.
