- id: float-overflow-in-the-middle
  kind: predict
  prompt: A `float64` reaches from about 5e-324 to 1.8e308. On paper, both of these are 1. What does this print?
  vary:
    power: [170, 180, 200, 250, 300, -170, -200, -250]
  given: "x := 1e$power"
  code: |
    x := 1e$power
    fmt.Println(x*x/x/x, x/x*x/x)
  slips:
    - answer: 1 1
      say: Go works from left to right and stores each result as a float. How big is `x*x`?
    - answer: NaN 1
      say: NaN takes infinity divided by infinity, or zero by zero. Here the divisor is always `x`, an ordinary number.
    - answer: +Inf 1
      say: Look at the sign of the exponent. This square is very small, and not very large.
  hints:
    - The square would be 1e${2 * $power}.
  solution: "`x*x` is out of range and becomes `${x * x}`, which dividing by `x` cannot undo. In the second order, nothing is further from 1 than `x` is."

- id: float-overflow-divide
  kind: compiles
  prompt: Does this compile?
  vary:
    keyword: [const, var]
    litres: { from: 20, to: 60 }
  code: |
    $keyword litres, kilometres = $litres.0, 0.0
    fmt.Println(litres / kilometres)
  compiles: Dividing float variables by zero is allowed, and gives `+Inf`. Dividing constants by zero is not, since no constant is infinite.
  reasons:
    - text: No. It divides by zero.
      error: division by zero
      say: The compiler refuses that when it must work out a constant. It does not look into variables, which give `+Inf` at run time.
    - text: No. The result overflows `float64`.
      error: overflows
      say: That message is for a constant that has a value, but too large a one. This quotient has no value.
  hints:
    - Look at the first word. Is the division done by the compiler, or when the program runs?
  solution: With `const`, the compiler divides, and reports a division by zero. With `var`, the program runs and prints `+Inf`.

- id: float-overflow-first-nan
  kind: pick-line
  prompt: A class with no marks yet shows a score of NaN. Which line makes it?
  code: |
    total, count := 0.0, 0.0
    bonus := total * 0.5
    mean := total / count
    score := mean + bonus
    fmt.Printf("%.1f\n", score)
  slips:
    - answer: "2"
      say: Zero times a half is an ordinary zero.
    - answer: "4"
      say: This sum only passes on a NaN that it was given.
    - answer: "5"
      say: Printing shows the NaN, but it was made earlier.
  hints:
    - Which operation has no sensible answer?
  solution: Line 3 divides zero by zero. The addition then carries the NaN to the output.

- id: float-overflow-guard
  kind: choice
  prompt: A percentage `x` comes from `strconv.ParseFloat`, and the user has typed `NaN`. Which of these conditions is true, and so catches it?
  given: "x := math.NaN()"
  options:
    - text: "`!(x >= 0 && x <= 100)`"
      holds: "!(x >= 0 && x <= 100)"
      say: NaN fails the test for a good value, and the `!` turns that into a rejection.
    - text: "`x < 0 || x > 100`"
      holds: x < 0 || x > 100
      say: NaN is neither below 0 nor above 100, so it walks through.
    - text: "`x == math.NaN()`"
      holds: x == math.NaN()
      say: NaN is not equal to anything, another NaN included.
    - text: "`math.IsInf(x, 0)`"
      holds: math.IsInf(x, 0)
      say: That finds the two infinities. NaN is neither of them.
  hints:
    - Every `<`, `>`, `<=`, `>=` and `==` with a NaN is false.
  solution: '"Not inside the range" and "outside the range" are the same for every float but NaN. Test for what you accept.'

- id: float-overflow-geometric-mean
  kind: code
  prompt: >-
    The geometric mean of two numbers is the square root of their product, and always lies between them. Mend `mean` so
    that it works for any `x` and `y` from 1e-300 to 1e300, and for zero.
  starter: |
    func mean(x, y float64) float64 {
    	return math.Sqrt(x * y)
    }
  reference: |
    func mean(x, y float64) float64 {
    	return math.Sqrt(x) * math.Sqrt(y)
    }
  tolerance: 1e-12
  visible: ["mean(2, 8)", "mean(1e200, 4e200)"]
  hidden:
    [
      "mean(1e-200, 9e-200)",
      "mean(1e-160, 3e-160)",
      "mean(1e300, 1e-300)",
      "mean(1e-300, 4e300)",
      "mean(0, 5)",
      "mean(0, 0)",
    ]
  wrong:
    - code: |
        func mean(x, y float64) float64 {
        	return x * math.Sqrt(y/x)
        }
      say: Now the quotient leaves the range when `x` and `y` are far apart, and a zero `x` makes NaN.
    - code: |
        func mean(x, y float64) float64 {
        	if math.IsInf(x*y, 0) {
        		return math.Sqrt(x) * math.Sqrt(y)
        	}
        	return math.Sqrt(x * y)
        }
      say: That catches overflow. The product can also be too small, and lose its digits without becoming infinite.
  hints:
    - The answer always fits. It is the product that does not.
    - The root of a product is the product of the roots.
  solution: Take the roots first. Each lies between 1e-150 and 1e150, so their product is safely in range.
