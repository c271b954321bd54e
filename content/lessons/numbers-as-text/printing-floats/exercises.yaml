- id: printing-floats-default
  kind: predict
  prompt: What does this print? The spelling counts.
  exact: true
  vary:
    n: { from: 11, to: 99 }
  given: x := float64($n) * 10000
  where: $n%10 != 0
  code: |
    x := ${fmt.Sprintf("%.1f", x)}
    fmt.Println(x, x*10)
  slips:
    - answer: ${int(x)} ${int(x * 10)}
      say: One of the two has reached a million, where `Println` changes notation.
    - answer: ${int(x)} ${x / 100000}e+6
      say: Nearly. Go prints at least two digits in an exponent.
    - answer: ${int(x)} ${x / 100000}e6
      say: Nearly. Go prints a sign and at least two digits in an exponent.
  hints:
    - "`Println` prints no `.0`, and uses an exponent from a million upward."
    - A thousand million would be `1e+09`.
  solution: The first is below a million, and prints as `${x}`. The second is not, and prints as `${x * 10}`.

- id: printing-floats-precision
  kind: predict
  prompt: The same precision, under two verbs. What does this print?
  exact: true
  vary:
    x: { from: 11.1111, to: 98.9999, step: 0.0137 }
  given: x := float64($x)
  where: int(math.Round(x*10000))%10 != 5 && int(math.Round(x*10))%10 != 0
  code: |
    x := $x
    fmt.Printf("%.3f %.3g\n", x, x)
  slips:
    - answer: ${fmt.Sprintf("%.3f %.3f", x, x)}
      say: For `%g`, the precision counts the digits before the point too.
    - answer: ${fmt.Sprintf("%.3f %.1f", math.Trunc(x*1000)/1000, math.Trunc(x*10)/10)}
      say: You have the right number of digits. But formatting rounds them, and does not cut.
  hints:
    - "`%f` counts digits after the point, and `%g` counts significant digits."
  solution: '`%.3f` rounds to three decimals, `${fmt.Sprintf("%.3f", x)}`. `%.3g` rounds to three digits in all, `${fmt.Sprintf("%.3g", x)}`.'

- id: printing-floats-round-trip
  kind: choice
  prompt: You are saving finite `float64` values to a file, and each must read back as exactly the same float. Which verb will do?
  given: |
    survives := func(format string) bool {
    	for _, x := range []float64{0.30000000000000004, 1e-30, 1.0 / 3, 2500000} {
    		if back, _ := strconv.ParseFloat(fmt.Sprintf(format, x), 64); back != x {
    			return false
    		}
    	}
    	return true
    }
  options:
    - text: "`%v`"
      holds: survives("%v")
      say: It prints as many digits as it takes to identify the float, and no more.
    - text: "`%.16g`"
      holds: survives("%.16g")
      say: Sixteen digits are often enough, but 0.30000000000000004 needs seventeen.
    - text: "`%.20f`"
      holds: survives("%.20f")
      say: Twenty decimals sounds plenty, but for 1e-30 they are all zeros.
    - text: "`%e`"
      holds: survives("%e")
      say: It copes with any size, but keeps only seven digits unless you give a precision.
  hints:
    - Try each on 0.30000000000000004 and on 1e-30.
  solution: '`%v` prints the shortest digits that read back as the same float. `%.17g` would be safe too, but prints 0.1 as `${fmt.Sprintf("%.17g", 0.1)}`.'

- id: printing-floats-plain
  kind: code
  prompt: >-
    Another program needs to see that each number is a float. Write `plain`, which gives the shortest digits of `x`,
    never with an exponent, and adds `.0` to a whole number. Leave `NaN`, `+Inf` and `-Inf` as they are.
  starter: |
    func plain(x float64) string {
    	return fmt.Sprint(x)
    }
  reference: |
    func plain(x float64) string {
    	s := strconv.FormatFloat(x, 'f', -1, 64)
    	if x == math.Trunc(x) && !math.IsInf(x, 0) {
    		s += ".0"
    	}
    	return s
    }
  visible: [plain(42), plain(0.1), plain(2500000.5)]
  hidden:
    - plain(0)
    - plain(-7)
    - plain(0.00000001234)
    - plain(0.30000000000000004)
    - plain(1e23)
    - plain(math.NaN())
    - plain(math.Inf(-1))
  wrong:
    - code: |
        func plain(x float64) string {
        	s := strconv.FormatFloat(x, 'f', -1, 64)
        	if !strings.Contains(s, ".") {
        		s += ".0"
        	}
        	return s
        }
      say: "`NaN` and the infinities have no point either, and must not get one."
    - code: |
        func plain(x float64) string {
        	if x == math.Trunc(x) {
        		return fmt.Sprintf("%.1f", x)
        	}
        	return strconv.FormatFloat(x, 'f', -1, 64)
        }
      say: "`%.1f` prints every digit of a huge float's stored value, not its shortest digits."
    - code: |
        func plain(x float64) string {
        	return fmt.Sprintf("%f", x)
        }
      say: "`%f` always prints six decimals, which is too many for some numbers and too few for others."
  hints:
    - "`strconv.FormatFloat` with `'f'` and a precision of -1 does most of the work."
    - A whole number equals its own `math.Trunc`. So does an infinity.
  solution: Format with `'f'` and -1, then append `.0` when `x` is whole and finite.
