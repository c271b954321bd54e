- id: float32-and-float64-round-trips
  kind: predict
  prompt: One round trip starts from a `float64`, and the other from a `float32`. What does this print?
  vary:
    whole: { from: 1, to: 99 }
    part: [1, 2, 25, 3, 5, 7, 75, 125, 95]
  given: "x := $whole.$part"
  code: |
    var wide float64 = $whole.$part
    var narrow float32 = $whole.$part
    fmt.Println(float64(float32(wide)) == wide)
    fmt.Println(float32(float64(narrow)) == narrow)
  slips:
    - answer: "true\ntrue"
      say: $whole.$part never ends in binary, so it fills all 52 fraction bits. What happens to those that a `float32` has no room for?
    - answer: "false\ntrue"
      say: Narrowing loses only the bits that a number uses. How many does $whole.$part need?
    - answer: "false\nfalse"
      say: Widening only adds zeros, and narrowing takes the same zeros off again.
  hints:
    - Widening is always exact. Narrowing is exact if the number needs at most 24 binary digits.
    - Is 0.$part a number of halves, quarters or eighths?
  solution: The second trip adds zeros and removes them, so it is always safe. The first comes back as `${float64(float32(x))}`, so its comparison is ${float64(float32(x)) == x}.

- id: float32-and-float64-where-lost
  kind: pick-line
  prompt: A meter reads 20000001, but after being saved and loaded it shows 20000000. Which line loses the unit?
  code: |
    reading := 20000001
    stored := float32(reading)
    loaded := float64(stored)
    shown := int(loaded)
    fmt.Println(shown)
  slips:
    - answer: "3"
      say: Widening is exact. `loaded` is just what `stored` was.
    - answer: "4"
      say: Converting to `int` cuts off a fraction, but there is none to cut. `loaded` is a whole number already.
  hints:
    - A `float32` has 24 binary digits, and 2²⁴ is 16777216.
  solution: Above 16777216 a `float32` holds only even numbers, so line 2 rounds 20000001 to 20000000. The later lines are exact.

- id: float32-and-float64-timestamp
  kind: number-line
  prompt: >-
    A Unix time, in seconds, is put in a `float32`. The type has 24 binary digits, and this number needs 31. It is
    $offset seconds past $base, which is a multiple of 256. How many seconds past does it come out?
  vary:
    block: { from: 6640626, to: 6640700 }
    base: { go: $block * 256 }
    offset: [37, 45, 52, 75, 83, 90, 101, 170, 180, 205, 215]
  code: |
    seconds := $base + $offset
    fmt.Println(int(float32(seconds)) - $base)
  marker: $offset
  ticks: [0, 64, 128, 192, 256]
  slips:
    - answer: ${($offset + 32) / 64 * 64}
      say: That would be the nearest if the floats here were 64 apart. Count again how many bits do not fit.
    - answer: ${$offset / 128 * 128}
      say: You have the spacing right, but narrowing goes to the nearest float, which may be above.
  hints:
    - Seven bits do not fit. How far apart does that put the floats?
  solution: With 7 bits missing, the floats are 2⁷ = 128 seconds apart. The nearest to $offset is ${($offset + 64) / 128 * 128}.

- id: float32-and-float64-better-sum
  kind: choice
  prompt: Added in `float32` variables, 0.1 and 0.2 print as `0.3`. In `float64` variables they print a long tail. Which statement is true?
  given: "narrow, wide := float32(0.1)+float32(0.2), float64(0.1)+float64(0.2)"
  options:
    - text: The `float64` sum is closer to three tenths.
      holds: math.Abs(wide-0.3) < math.Abs(float64(narrow)-0.3)
      say: By a long way. The `float32` sum only needs fewer digits to be told from its neighbours.
    - text: The `float32` sum is closer to three tenths.
      holds: math.Abs(wide-0.3) > math.Abs(float64(narrow)-0.3)
      say: It prints more neatly, but its value is ${float64(narrow)}.
    - text: The `float32` sum is exactly three tenths.
      holds: new(big.Rat).SetFloat64(float64(narrow)).Cmp(big.NewRat(3, 10)) == 0
      say: No binary float of any width is three tenths.
    - text: They are the same number, printed in two ways.
      holds: float64(narrow) == wide
      say: That is so for a `float32` and its widened copy. These two were rounded to different lengths, 24 digits and 53.
  hints:
    - What would `%.20f` show for each?
  solution: The sums are ${fmt.Sprintf("%.20f", narrow)} and ${fmt.Sprintf("%.20f", wide)}. Short output means few neighbours, and not a small error.

- id: float32-and-float64-find
  kind: code
  prompt: >-
    A sensor's readings were saved as `float32`. Mend `find`, so that it returns the index of the first reading that
    `x` would have been saved as, or -1 if there is none. Readings may be of any size.
  starter: |
    func find(x float64, readings ...float32) int {
    	for i, reading := range readings {
    		if float64(reading) == x {
    			return i
    		}
    	}
    	return -1
    }
  reference: |
    func find(x float64, readings ...float32) int {
    	for i, reading := range readings {
    		if reading == float32(x) {
    			return i
    		}
    	}
    	return -1
    }
  visible: ["find(0.1, 0.5, 0.1)", "find(0.5, 0.5, 0.1)", "find(0.2, 0.5, 0.1)"]
  hidden:
    - find(-8888.95, 8888.95, -8888.95)
    - find(2e-9, 1e-9, 2e-9)
    - find(131072.01, 131072, 131072.01)
    - find(1, 1.0000001, 1)
    - find(1)
  wrong:
    - code: |
        func find(x float64, readings ...float32) int {
        	for i, reading := range readings {
        		if math.Abs(float64(reading)-x) < 1e-6 {
        			return i
        		}
        	}
        	return -1
        }
      say: A fixed allowance is too tight for large readings and too loose for small ones. You can repeat the rounding exactly instead.
    - code: |
        func find(x float64, readings ...float32) int {
        	for i, reading := range readings {
        		if fmt.Sprint(reading) == fmt.Sprint(x) {
        			return i
        		}
        	}
        	return -1
        }
      say: The printed forms agree only while `x` has few digits. 131072.01 is saved as a float that prints as 131072.02.
  hints:
    - Widening a reading cannot undo its rounding. Can you do the same rounding to `x`?
  solution: Compare `reading == float32(x)`. Both sides have then been rounded in the same way, so `==` is the right test.
