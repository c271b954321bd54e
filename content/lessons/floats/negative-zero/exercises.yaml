- id: negative-zero-three-zeros
  kind: predict
  exact: true
  prompt: All three of these are zero. What does this print, signs included?
  vary:
    x: [-0.2, -0.3, -0.4, 0.2, 0.3, -0.25]
    product: ["x*0", "-x*0", "0/x"]
    sum: ["x-x", "-x+x"]
    whole: ["math.Round(x)", "math.Trunc(x)", "float64(int(x))"]
  given: "x := $x"
  where: math.Signbit($product) || math.Signbit($whole)
  code: |
    x := $x
    fmt.Println($product, $sum, $whole)
  slips:
    - answer: 0 0 0
      say: They all equal 0, but a float zero has a sign, and `Println` shows it.
    - answer: ${$product} -0 ${$whole}
      say: Two of them are right. When a sum cancels exactly, neither operand's sign wins.
  hints:
    - A product or quotient is negative if exactly one operand is. Rounding keeps the sign, but an `int` has only one zero.
  solution: "`$product` is `${$product}` by the rule of signs. A sum that cancels is always plain 0, and `$whole` is `${$whole}`."

- id: negative-zero-detect
  kind: choice
  prompt: Which condition is true when `x` is a negative zero, and false when it is an ordinary one?
  given: "x, y := math.Copysign(0, -1), 0.0"
  options:
    - text: "`1/x < 0`"
      holds: 1/x < 0 && !(1/y < 0)
      say: One over negative zero is `-Inf`. `math.Signbit(x)` asks the same thing more plainly.
    - text: "`x < 0`"
      holds: x < 0 && !(y < 0)
      say: The two zeros are equal, so neither is less than the other.
    - text: "`x == -0.0`"
      holds: x == -0.0 && y != -0.0
      say: That is true for both. The constant `-0.0` is plain zero, and `==` would ignore the sign in any case.
    - text: "`x != math.Abs(x)`"
      holds: x != math.Abs(x) && y == math.Abs(y)
      say: "`math.Abs` does clear the sign, but `!=` cannot see the difference."
  hints:
    - No comparison can tell the zeros apart. Something must first turn the sign into a value that is not zero.
  solution: Dividing by the two zeros gives `-Inf` and `+Inf`, and those compare differently.

- id: negative-zero-bits
  kind: bits
  prompt: >-
    A 16-bit float has a sign bit, five bits of exponent and ten of fraction, and follows the same rules as Go's floats.
    Set the bits of the result when it multiplies -3 by 0.
  type: float16
  value: "-0"
  slips:
    - answer: "0000000000000000"
      say: The size is right. What is the sign of a negative number times a positive one?
  hints:
    - The sign and the size are worked out separately. A size of zero has every exponent and fraction bit clear.
  solution: Only the sign bit is set. The same pattern in an `int16` would be the most negative number, -32768.

- id: negative-zero-label
  kind: code
  prompt: >-
    A weather display shows one decimal, rounded as `%.1f` rounds. Mend `label` so that it never shows `-0.0`, but shows
    `0.0` instead. Everything else must stay as it is.
  starter: |
    func label(degrees float64) string {
    	return fmt.Sprintf("%.1f", degrees)
    }
  reference: |
    func label(degrees float64) string {
    	text := fmt.Sprintf("%.1f", degrees)
    	if text == "-0.0" {
    		return "0.0"
    	}
    	return text
    }
  visible: ["label(math.Copysign(0, -1))", "label(-0.04)", "label(-3.5)"]
  hidden: [label(0), label(-0.06), label(-0.05), label(-1e-300), label(0.25), label(-10.04), label(-0.96)]
  wrong:
    - code: |
        func label(degrees float64) string {
        	if degrees == 0 {
        		degrees = 0
        	}
        	return fmt.Sprintf("%.1f", degrees)
        }
      say: That mends a true negative zero. But -0.04 is not zero until it has been rounded for printing.
    - code: |
        func label(degrees float64) string {
        	return fmt.Sprintf("%.1f", math.Abs(degrees))
        }
      say: Now it never freezes. Real negative temperatures must keep their sign.
    - code: |
        func label(degrees float64) string {
        	rounded := math.Round(degrees*10) / 10
        	if rounded == 0 {
        		rounded = 0
        	}
        	return fmt.Sprintf("%.1f", rounded)
        }
      say: The sign is gone, but `math.Round` sends a tie such as 0.25 away from zero, and `%.1f` sends it to the even digit. Let the format do the rounding.
  hints:
    - You only know that the display will be zero after the rounding.
    - Format first, and then look at the text.
  solution: Format the number, and replace the one text that you do not want. That covers a negative zero and every small negative number, and changes no rounding.
