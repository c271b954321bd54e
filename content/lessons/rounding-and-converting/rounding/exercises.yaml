- id: rounding-modes
  kind: number-line
  prompt: The marker shows `x`, which is exactly halfway between two whole numbers. Where does `math.$mode` send it?
  vary:
    x: [-3.5, -2.5, -1.5, 1.5, 2.5, 3.5]
    mode: [Round, RoundToEven, Floor, Ceil, Trunc]
  given: x := $x
  where: math.$mode(x) != math.Floor(x+0.5)
  code: |
    x := $x
    fmt.Println(math.$mode(x))
  marker: $x
  ticks: [-4, -3, -2, -1, 0, 1, 2, 3, 4]
  slips:
    - answer: ${math.Floor(x + 0.5)}
      say: That is the higher neighbour. Of Go's five modes, only `Ceil` always sends a half up.
  hints:
    - "`Floor` goes down, `Ceil` goes up, and `Trunc` goes toward zero."
    - On a tie, `Round` goes away from zero and `RoundToEven` picks the even neighbour.
  solution: >-
    $x lies between ${math.Floor(x)} and ${math.Ceil(x)}, and `math.$mode` gives `${math.$mode(x)}`. `Floor` goes down,
    `Ceil` up and `Trunc` toward zero. On a tie, `Round` goes away from zero and `RoundToEven` to the even neighbour.

- id: rounding-printf
  kind: predict
  prompt: Both calls round to a whole number. What does this print?
  vary:
    x: { from: 2.5, to: 98.5, step: 2 }
  given: x := $x
  code: |
    x := $x
    fmt.Printf("%.0f %v\n", x, math.Round(x))
  slips:
    - answer: ${math.Ceil(x)} ${math.Ceil(x)}
      say: The two do not break ties in the same way. `Printf` does not use the rule taught at school.
    - answer: ${math.Floor(x)} ${math.Floor(x)}
      say: That would be right with `math.RoundToEven`. `math.Round` has another rule for ties.
    - answer: ${math.Ceil(x)} ${math.Floor(x)}
      say: You have both rules, but swapped.
  hints:
    - $x is exact in binary, so it is a true tie.
    - One of the two goes to the even neighbour, and the other away from zero.
  solution: >-
    `Printf` breaks a tie to the even neighbour, ${math.RoundToEven(x)}. `math.Round` breaks it away from zero, to
    ${math.Round(x)}.

- id: rounding-beliefs
  kind: choice
  prompt: Each of these has been offered as a way to round a `float64` called `x`. Which one gives the nearest whole number for all of -2.7, -0.3 and 0.49999999999999994?
  given: |
    works := func(round func(float64) float64) bool {
    	return round(-2.7) == -3 && round(-0.3) == 0 && round(0.49999999999999994) == 0
    }
  options:
    - text: "`math.RoundToEven(x)`"
      holds: works(math.RoundToEven)
      say: Evenness only breaks ties. Every other number goes to its nearest whole number, odd or even.
    - text: "`int(x + 0.5)`"
      holds: works(func(x float64) float64 { return float64(int(x + 0.5)) })
      say: Conversion goes toward zero, so most negative numbers come out one too high.
    - text: "`math.Floor(x + 0.5)`"
      holds: works(func(x float64) float64 { return math.Floor(x + 0.5) })
      say: That mends the negative numbers. But the addition rounds too, and can carry a number below a half up to 1.
    - text: "`int(x + 0.5)`, less 1 if `x` is negative"
      holds: works(func(x float64) float64 { n := int(x + 0.5); if x < 0 { n-- }; return float64(n) })
      say: Between -0.5 and 0 the sum is positive and was already right, so the correction spoils it.
    - text: The whole part from `math.Modf(x)`, plus 1 if the fraction is above 0.5
      holds: works(func(x float64) float64 { w, f := math.Modf(x); if f > 0.5 { w++ }; return w })
      say: For -2.7, `Modf` gives about -0.7 as the fraction. That is not above 0.5, so the answer stays at -2.
  hints:
    - Try each on -2.7 first, then on -0.3.
    - "`0.49999999999999994 + 0.5` has to be rounded to a float, and comes to 1."
  solution: >-
    None of the three numbers is a tie, so `math.RoundToEven` gives the nearest whole number, just as `math.Round` would.
    Each home-made version fails on a negative number or on the float just below a half.

- id: rounding-half-up
  kind: code
  prompt: >-
    A web page rounds ties *upward*, so 2.5 becomes 3 and -2.5 becomes -2, and your server must agree with it. Write
    `halfUp`. Anything that is not an exact tie goes to the nearest whole number, however close to a tie it is. Inputs
    stay between -2⁵³ and 2⁵³.
  starter: |
    func halfUp(x float64) int64 {
    	return int64(math.Round(x))
    }
  reference: |
    func halfUp(x float64) int64 {
    	below := math.Floor(x)
    	if x-below >= 0.5 {
    		below++
    	}
    	return int64(below)
    }
  visible: [halfUp(2.5), halfUp(-2.5), halfUp(-2.7)]
  hidden:
    - halfUp(0)
    - halfUp(2.4)
    - halfUp(3.5)
    - halfUp(-0.5)
    - halfUp(-3.5)
    - halfUp(0.49999999999999994)
    - halfUp(-0.5000000000000001)
    - halfUp(4503599627370497)
  wrong:
    - code: |
        func halfUp(x float64) int64 {
        	return int64(math.Floor(x + 0.5))
        }
      say: Nearly. But `x + 0.5` is itself rounded to a float, and that can lift a number that was not a tie.
    - code: |
        func halfUp(x float64) int64 {
        	return int64(x + 0.5)
        }
      say: The conversion goes toward zero, which is the wrong way for a negative sum.
    - code: |
        func halfUp(x float64) int64 {
        	return int64(math.RoundToEven(x))
        }
      say: That sends only half of the ties upward.
  hints:
    - Avoid adding 0.5, because the sum may be rounded.
    - Start from `math.Floor(x)`, and measure how far above it `x` is.
  solution: >-
    Take the floor, and go one higher when `x` is at least a half above it. That test never mistakes a near miss for a
    tie, as `math.Floor(x + 0.5)` does with 0.49999999999999994.

- id: rounding-tie-in-bits
  kind: bits
  prompt: >-
    Storing a number in a float rounds it too, with ties to even. This 8-bit float has a sign, four exponent bits with a
    bias of 7, and three fraction bits, so from 8 to 16 it holds only whole numbers. Set the bits that it stores for $x.
  vary:
    x: [8.5, 10.5, 12.5, 14.5]
  given: x := $x
  type: float8
  value: $x
  slips:
    - answer: ${fmt.Sprintf("01010%03b", int(math.Ceil(x))-8)}
      say: That is ${math.Ceil(x)}, where `math.Round` would go. A float breaks a tie toward the neighbour whose last bit is 0.
  hints:
    - The neighbours are ${math.Floor(x)} and ${math.Ceil(x)}. Which is even?
    - Numbers from 8 up to 16 are 1.something × 2³, so the exponent field holds 3 + 7.
    - The three fraction bits count how far above 8 the number is.
  solution: >-
    The tie goes to ${math.RoundToEven(x)}, which is `${fmt.Sprintf("1.%03b", int(math.RoundToEven(x))-8)}` × 2³. So the
    sign is `0`, the exponent field is `1010`, and the fraction is `${fmt.Sprintf("%03b", int(math.RoundToEven(x))-8)}`.
