- id: decimal-places-stored-half
  kind: predict
  prompt: The float nearest to $x is about `${fmt.Sprintf("%.20f", x)}`. What does this print?
  vary:
    x: { from: 1.005, to: 9.995, step: 0.01 }
  given: |
    x := $x
    below, above := fmt.Sprintf("%.2f", x-0.001), fmt.Sprintf("%.2f", x+0.001)
  where: fmt.Sprintf("%.2f", x) == below && below != above && math.Mod(x*8, 1) != 0
  code: |
    x := $x
    fmt.Printf("%.2f\n", x)
  slips:
    - answer: ${above}
      say: That rounds the number as it was written. `Printf` sees only the stored value.
  hints:
    - Look at the third decimal of the stored value, not of the literal.
  solution: >-
    The stored value is a little below the halfway mark, so it is not a tie. The nearest number with two places is
    `${below}`.

- id: decimal-places-cut
  kind: number-line
  prompt: This is meant to cut `x` to two places, and `x` has only two. `x * 100` comes to `${x * 100}`. Where does the result land?
  vary:
    x: [0.29, 0.57, 0.58, 1.13, 1.14, 1.15, 1.16, 2.01, 2.03, 4.35, 0.07, 0.14, 0.28, 0.55, 1.09]
  given: |
    x := $x
    n := math.Round(x * 100)
  code: |
    x := $x
    fmt.Println(math.Trunc(x*100) / 100)
  marker: $x
  ticks: ["${(n - 2) / 100}", "${(n - 1) / 100}", "${n / 100}", "${(n + 1) / 100}"]
  slips:
    - answer: ${n / 100}
      say: That is what it should give. Look at the whole part of the product.
    - answer: ${(n - 1) / 100}
      say: A hundredth is lost only when the product falls short of a whole number.
    - answer: ${(n + 1) / 100}
      say: "`Trunc` never moves a number away from zero."
  hints:
    - "`math.Trunc` keeps the digits of the product that come before the point."
  solution: >-
    `math.Trunc` makes the product `${math.Trunc(x * 100)}`, so the result is `${math.Trunc(x*100) / 100}`. A product
    that is a hair too large does no harm, while one that is a hair too small costs a hundredth.

- id: decimal-places-scale-back
  kind: choice
  prompt: "`n` is a `float64` that holds a whole number of hundredths, from 1 to 999. Which expression always gives the same float as writing the decimal out, as in `0.57`?"
  given: |
    always := func(back func(float64) float64) bool {
    	for n := 1; n < 1000; n++ {
    		written, _ := strconv.ParseFloat(fmt.Sprintf("%de-2", n), 64)
    		if back(float64(n)) != written {
    			return false
    		}
    	}
    	return true
    }
  options:
    - text: "`n / 100`"
      holds: always(func(n float64) float64 { return n / 100 })
      say: Both operands are exact, so there is one rounding, to the nearest float. A literal is rounded in the same way.
    - text: "`n * 0.01`"
      holds: always(func(n float64) float64 { return n * 0.01 })
      say: 0.01 is rounded before the multiplication begins. With 57 the result is `${float64(57) * float64(0.01)}`.
    - text: "`n * math.Pow(10, -2)`"
      holds: always(func(n float64) float64 { return n * math.Pow(10, -2) })
      say: However you compute a hundredth, a float cannot hold it exactly, and the product inherits the error.
    - text: "`n / 10 / 10`"
      holds: always(func(n float64) float64 { return n / 10 / 10 })
      say: Each division rounds, and two roundings can end on another float than one would.
  hints:
    - Count the roundings in each expression, including those of its constants.
  solution: Only `n / 100` rounds once. The others round a hundredth, or a tenth of `n`, and then round again.

- id: decimal-places-rate
  kind: pick-line
  prompt: A rate of 0.58 should be shown as 58%, but this prints 57%. On which line does a tiny error become a whole per cent?
  code: |
    rate := 0.58
    scaled := rate * 100
    kept := math.Floor(scaled)
    rate = kept / 100
    fmt.Printf("%.0f%%\n", rate*100)
  slips:
    - answer: 2
      say: The product is wrong only in its sixteenth digit. Something later makes that matter.
    - answer: 4
      say: Dividing by 100 is the right way to scale back. It was handed the wrong number.
    - answer: 5
      say: "`%.0f` rounds to the nearest, so it would have hidden a tiny error."
  hints:
    - "`scaled` is `${float64(0.58) * 100}`."
  solution: Line 3 takes the floor of `${float64(0.58) * 100}`, which is 57. With `math.Round` it would be 58.

- id: decimal-places-cut-text
  kind: code
  prompt: >-
    Write `cut`, which shows a finite `x` with exactly `places` decimals, from 1 to 10, and never rounds. Work from the
    number as it was written, so 0.29 stays `0.29`. Pad with zeros, keep any minus sign, and never use an exponent.
  starter: |
    func cut(x float64, places int) string {
    	return fmt.Sprintf("%.*f", places, x)
    }
  reference: |
    func cut(x float64, places int) string {
    	digits := strconv.FormatFloat(x, 'f', -1, 64)
    	whole, rest, _ := strings.Cut(digits, ".")
    	rest += strings.Repeat("0", places)
    	return whole + "." + rest[:places]
    }
  visible: ["cut(1.239, 2)", "cut(0.29, 2)", "cut(2.5, 3)"]
  hidden:
    - cut(0.3, 3)
    - cut(7, 2)
    - cut(-1.159, 2)
    - cut(0.99999999, 1)
    - cut(0.00001234, 6)
    - cut(12345678.999, 2)
    - cut(0.2899999999999999, 2)
    - cut(1.15, 10)
  wrong:
    - code: |
        func cut(x float64, places int) string {
        	scale := math.Pow10(places)
        	return fmt.Sprintf("%.*f", places, math.Trunc(x*scale)/scale)
        }
      say: The scaled number can fall just short of a whole one, and `Trunc` then takes a digit that was really there.
    - code: |
        func cut(x float64, places int) string {
        	digits := fmt.Sprintf("%.60f", x)
        	return digits[:strings.Index(digits, ".")+1+places]
        }
      say: That cuts the stored value, which may be just below the written one. Ask for the shortest digits instead.
    - code: |
        func cut(x float64, places int) string {
        	digits := fmt.Sprintf("%.*f", places+1, x)
        	return digits[:len(digits)-1]
        }
      say: Formatting with one spare place still rounds, and a run of nines carries into the digits that you keep.
  hints:
    - "`strconv.FormatFloat(x, 'f', -1, 64)` gives the shortest digits, without an exponent."
    - "`strings.Cut` splits at the point. A whole number has no point, and a short one needs zeros."
  solution: >-
    Get the shortest digits with a precision of -1, split them at the point, add enough zeros to the fraction, and slice
    it. No arithmetic is done, so nothing can be rounded.
