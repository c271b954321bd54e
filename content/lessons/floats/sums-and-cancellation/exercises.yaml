- id: sums-and-cancellation-what-returns
  kind: number-line
  prompt: Just above 2 to the power $power, neighbouring `float64` values are ${gap} apart. What comes back?
  vary:
    power: [50, 51, 52, 53, 54]
    share: [0.3, 0.4, 0.7, 0.8, 1.2, 1.4, 1.6, 1.7, 2.3, 2.7]
    small: { go: "math.Ldexp($share, $power-52)" }
  given: "gap := math.Ldexp(1, $power-52)"
  code: |
    large, small := float64(1<<$power), $small
    fmt.Println(large + small - large)
  marker: $small
  ticks: [0, "${gap}", "${2 * gap}", "${3 * gap}"]
  slips:
    - answer: ${math.Floor($share) * gap}
      say: The bits that do not fit are rounded, and not just dropped. Which float is nearest?
    - answer: ${math.Ceil($share) * gap}
      say: The sum goes to the nearest float, even if that leaves less of `small`, or none of it.
  hints:
    - The sum must be `large` plus a whole number of gaps. The subtraction is exact.
  solution: $small is $share gaps, which the sum rounds to ${math.Round($share)}. Taking `large` away leaves ${math.Round($share) * gap}.

- id: sums-and-cancellation-grouping
  kind: predict
  prompt: From 2²⁴ = 16777216 upward, neighbouring `float32` values are 2 apart. What does this print?
  vary:
    small: [0.6, 0.7, 0.75, 0.8, 0.9]
    n: { from: 16777220, to: 16777290, step: 2 }
  code: |
    var large, small float32 = $n, $small
    fmt.Println(int(large + small + small))
    fmt.Println(int(small + small + large))
  slips:
    - answer: "${$n + 2}\n${$n + 2}"
      say: The sums are done from the left, one at a time. Is $small alone enough to reach the next float?
    - answer: "$n\n$n"
      say: On the second line, the two small numbers meet each other first.
    - answer: "${$n + 1}\n${$n + 1}"
      say: ${$n + 1} is odd, so it is not a `float32`. The sum is rounded before `int` sees it.
  hints:
    - To move `large` up to the next float, you must add more than half a gap at once.
  solution: On the first line each $small is under half a gap, and is absorbed. On the second they first make ${2 * $small}, which is enough to round up to ${$n + 2}.

- id: sums-and-cancellation-always
  kind: choice
  prompt: Which of these is true for all `float64` values `a`, `b` and `c` between -1e100 and 1e100?
  given: "a, b, c := 1e16, 1.0, -1e16"
  options:
    - text: "`a+b == b+a`"
      holds: a+b == b+a
      say: Both sides round the same exact sum, so they get the same float.
    - text: "`(a+b)+c == (a+c)+b`"
      holds: (a+b)+c == (a+c)+b
      say: The first sum on each side is rounded, and they are different sums. Try 1e16, 1 and -1e16.
    - text: "`(a+b)-a == b`"
      holds: (a+b)-a == b
      say: The addition may round off some of `b`, or all of it, and the subtraction cannot bring that back.
    - text: If `b > 0`, then `a+b > a`
      holds: b <= 0 || a+b > a
      say: A `b` of less than half a gap is absorbed, and leaves `a` as it was.
  hints:
    - Try each with `a` at 1e16 and `b` at 1.
  solution: One addition rounds one exact result, whichever operand comes first. The other rules need the sum in the middle to be exact.

- id: sums-and-cancellation-variance
  kind: code
  prompt: >-
    The variance of some numbers is the mean of their squared distances from their mean. This shortcut is right on
    paper, but fails for large readings that lie close together. Mend it. There is always at least one reading.
  starter: |
    func variance(xs ...float64) float64 {
    	var sum, squares float64
    	for _, x := range xs {
    		sum += x
    		squares += x * x
    	}
    	n := float64(len(xs))
    	return squares/n - (sum/n)*(sum/n)
    }
  reference: |
    func variance(xs ...float64) float64 {
    	var sum, squares float64
    	for _, x := range xs {
    		sum += x
    	}
    	n := float64(len(xs))
    	for _, x := range xs {
    		distance := x - sum/n
    		squares += distance * distance
    	}
    	return squares / n
    }
  tolerance: 1e-6
  visible: ["variance(1, 2, 3, 4)", "variance(1e9+1, 1e9+2, 1e9+3, 1e9+4)"]
  hidden:
    [
      "variance(7)",
      "variance(1e9, 1e9)",
      "variance(-1e9-1, -1e9-3)",
      "variance(1e8+0.25, 1e8+0.75)",
      "variance(-5, 5, 30)",
    ]
  wrong:
    - code: |
        func variance(xs ...float64) float64 {
        	var sum, squares float64
        	for _, x := range xs {
        		sum += x
        	}
        	n := float64(len(xs))
        	for _, x := range xs {
        		squares += (x - sum/n) * (x - sum/n)
        	}
        	return squares / (n - 1)
        }
      say: The cancellation is cured. But that is the variance of a sample; this one divides by `n`.
    - code: |
        func variance(xs ...float64) float64 {
        	var sum, total float64
        	for _, x := range xs {
        		sum += x
        	}
        	n := float64(len(xs))
        	for _, x := range xs {
        		total += x*x - (sum/n)*(sum/n)
        	}
        	return total / n
        }
      say: You still square before you subtract. Each square is near 1e18, and has already lost the digits that matter.
  hints:
    - Near 1e18, floats are 128 apart. The answer is the difference of two such numbers.
    - Find the mean first. In a second loop, subtract it from each reading before you square.
  solution: Subtract while the readings are still exact, and square the small distances. Then no large rounded numbers have to cancel.

- id: sums-and-cancellation-lost
  kind: code
  prompt: >-
    Write `lost`, which returns exactly what rounding takes from `a + b`: the true sum minus the float sum. Either
    number may be the larger in size, and either may be negative. The sum does not overflow. If nothing is lost, return 0.
  starter: |
    func lost(a, b float64) float64 {
    	sum := a + b
    	return a + b - sum
    }
  reference: |
    func lost(a, b float64) float64 {
    	if math.Abs(a) < math.Abs(b) {
    		a, b = b, a
    	}
    	sum := a + b
    	return b - (sum - a)
    }
  tolerance: 1e-15
  visible: ["lost(1e16, 1)", "lost(1, 1e16)", "lost(2, 0.5)"]
  hidden: ["lost(0.1, 0.2)", "lost(1e12, 0.1)", "lost(1, -1e100)", "lost(-1e100, 1)", "lost(-0.1, 1e12)"]
  wrong:
    - code: |
        func lost(a, b float64) float64 {
        	return b - (a + b - a)
        }
      say: That is Kahan's step, which finds what `b` lost. When `b` is the larger, it is `a` that loses.
    - code: |
        func lost(a, b float64) float64 {
        	large, small := max(a, b), min(a, b)
        	return small - (large + small - large)
        }
      say: What counts is which is larger in size. -1e100 absorbs 1, although it is less.
  hints:
    - Taking the larger number from the sum is exact, and tells you how much of the smaller one arrived.
  solution: Let `a` be the larger in size. Then `sum - a` is the part of `b` that arrived, and `b` minus that is the part that did not. Both subtractions are exact.
