- id: point-one-plus-point-two-twice
  kind: predict
  prompt: With `a, b := $a, $b`, the sum `a + b` prints as `${a + b}`. What does this print?
  vary:
    a: { from: 0.1, to: 4.9, step: 0.1 }
    b: { from: 0.1, to: 4.9, step: 0.1 }
    c: { go: $a + $b }
  given: "a, b := float64($a), float64($b)"
  where: a+b != $c && a != math.Trunc(a) && b != math.Trunc(b)
  code: |
    const a, b = $a, $b
    fmt.Println(a + b)
  slips:
    - answer: ${a + b}
      say: That is what variables give. These are constants, which are not rounded before they are added.
  hints:
    - Who does this addition, the compiler or the processor?
  solution: The variables are rounded before they are added. The constants are added exactly and rounded once, to the float that prints as `$c`.

- id: point-one-plus-point-two-printing
  kind: choice
  prompt: With `a, b := 0.1, 0.2`, `a + b` prints with a stray 4 at the end, while `0.1 + 0.2` prints as `0.3`. Which statement is true?
  options:
    - text: The two sums are different floats before anything is printed.
      holds: float64(0.1)+float64(0.2) != 0.1+0.2
      say: They are neighbours, and `Println` gives each the shortest name that tells it from the other.
    - text: The two sums are the same float, and `Println` rounds the error out of one.
      holds: float64(0.1)+float64(0.2) == 0.1+0.2
      say: "`Println` sees only the 64 bits, and cannot know where they came from. The same float always prints in the same way."
    - text: "`a` holds 0.10000000000000004, and the sum inherits the 4."
      holds: float64(0.1) == float64(0.10000000000000004)
      say: '`a` is much closer than that: `${fmt.Sprintf("%.20f", 0.1)}`. The number you chose is another float.'
    - text: The constant sum is stored as exactly three tenths.
      holds: new(big.Rat).SetFloat64(0.1+0.2).Cmp(big.NewRat(3, 10)) == 0
      say: It is exact inside the compiler, but it becomes a `float64` to be printed, and no float is three tenths.
  hints:
    - What would `a+b == 0.1+0.2` say?
  solution: The constant sum is rounded once, to ${fmt.Sprintf("%.20f", 0.3)}. The variable sum is the next float up, so it needs a longer name.

- id: point-one-plus-point-two-safe-sum
  kind: choice
  prompt: "`a` and `b` are `float64` variables. For which pair is nothing rounded at all, neither the two values nor their sum?"
  vary:
    eighths: [0.125, 0.375, 0.625, 0.875]
    quarters: [0.25, 0.75, 1.25, 2.75]
    tenths: [0.1, 0.3, 0.7, 0.9]
    fifths: [0.2, 0.4, 0.6, 0.8]
  given: |
    exact := func(text string) bool { r, _ := new(big.Rat).SetString(text); _, fits := r.Float64(); return fits }
  options:
    - text: $eighths and $quarters
      holds: exact("$eighths") && exact("$quarters") && exact("${$eighths + $quarters}")
      say: Eighths and quarters are binary fractions, and so is their sum.
    - text: $tenths and ${1 - $tenths}
      holds: exact("$tenths") && exact("${1 - $tenths}")
      say: On paper they make 1, but each is rounded as it is stored. If the sum comes out right, that is luck.
    - text: 0.5 and $fifths
      holds: exact("0.5") && exact("$fifths")
      say: A half is exact. $fifths is a number of fifths, and fifths repeat for ever in binary.
    - text: $fifths and $fifths
      holds: exact("$fifths")
      say: Doubling a float is exact, but $fifths was rounded before you doubled it.
  hints:
    - Write each number as a fraction in lowest terms, and look at the denominators.
  solution: Only a denominator that is a power of two ends in binary. $eighths is ${$eighths * 8}/8 and $quarters is ${$quarters * 4}/4.

- id: point-one-plus-point-two-tie
  kind: number-line
  prompt: >-
    The sum 0.1 + 0.2 ends in a tie. Here is one with easier numbers. From 2²³ = 8388608 upward, a `float32` holds only
    whole numbers, and the last bit of the float is that of the whole number. Where does this sum land?
  vary:
    n: { from: 8388610, to: 8388690 }
  code: |
    var x float32 = $n
    fmt.Println(int(x + 0.5))
  marker: $n.5
  ticks: ["${$n - 1}", $n, "${$n + 1}", "${$n + 2}"]
  slips:
    - answer: ${$n + 1}
      say: School rounding sends a half up. Float arithmetic chooses between the two neighbours in another way.
    - answer: $n
      say: "`int` has nothing to cut: the sum was rounded to a whole number before it got there, and not always down."
  hints:
    - The exact sum is equally far from two floats. Which of them has 0 as its last bit?
  solution: $n.5 is halfway between $n and ${$n + 1}. A tie goes to the even one, ${$n + $n%2}.

- id: point-one-plus-point-two-till
  kind: code
  prompt: >-
    A vending machine rejects customers who pay exactly. Mend `paidExactly`. Every amount is a whole number of cents,
    given in euros, and may be as large as a billion euros. One cent too few or too many is not exact.
  starter: |
    func paidExactly(price float64, coins ...float64) bool {
    	total := 0.0
    	for _, coin := range coins {
    		total += coin
    	}
    	return total == price
    }
  reference: |
    func cents(euros float64) int64 {
    	return int64(math.Round(euros * 100))
    }

    func paidExactly(price float64, coins ...float64) bool {
    	var total int64
    	for _, coin := range coins {
    		total += cents(coin)
    	}
    	return total == cents(price)
    }
  visible:
    - paidExactly(0.3, 0.1, 0.2)
    - paidExactly(0.75, 0.5, 0.2)
  hidden:
    - paidExactly(0.29, 0.2, 0.05, 0.02, 0.02)
    - paidExactly(0.8, 0.7, 0.1)
    - paidExactly(0.3, 0.1, 0.2, 0.01)
    - paidExactly(0.3, 0.1, 0.19)
    - paidExactly(0)
    - paidExactly(300000000.3, 100000000.1, 200000000.2)
    - paidExactly(300000000.31, 100000000.1, 200000000.2)
  wrong:
    - code: |
        func paidExactly(price float64, coins ...float64) bool {
        	var total int64
        	for _, coin := range coins {
        		total += int64(coin * 100)
        	}
        	return total == int64(price*100)
        }
      say: Cents are the right idea, but `0.29 * 100` falls just short of 29 and the conversion cuts it to 28. Round first.
    - code: |
        func paidExactly(price float64, coins ...float64) bool {
        	total := 0.0
        	for _, coin := range coins {
        		total += coin
        	}
        	return math.Abs(total-price) < 1e-9
        }
      say: Among hundreds of millions, neighbouring floats are further apart than that allowance. What is the smallest difference that matters here?
    - code: |
        func paidExactly(price float64, coins ...float64) bool {
        	total := 0.0
        	for _, coin := range coins {
        		total += coin
        	}
        	return math.Abs(total-price) <= 1e-9*price
        }
      say: A billionth of a large price is more than a cent, so a short payment gets through.
  hints:
    - Integers add exactly. What could you count?
    - Turn each amount into cents with `math.Round` before you convert it.
  solution: Round each amount to whole cents, and add and compare those. Accepting a difference below half a cent works too.
