- id: truncation-toward-zero
  kind: number-line
  prompt: The marker shows `x`. Where does the conversion put it?
  vary:
    x: { from: -3.95, to: -1.05, step: 0.05 }
  given: x := float64($x)
  where: x-math.Floor(x) > 0.01 && x-math.Floor(x) < 0.49
  code: |
    x := $x
    fmt.Println(int(x))
  marker: $x
  ticks: [-4, -3, -2, -1, 0, 1]
  slips:
    - answer: ${math.Floor(x)}
      say: That is the floor, and the nearest whole number too. A conversion looks for neither.
  hints:
    - A conversion keeps the sign and the digits before the point.
  solution: >-
    Dropping the fraction of $x leaves `${int(x)}`. That is toward zero, which for a negative number is up.
    `math.Floor` would give `${math.Floor(x)}`.

- id: truncation-grams
  kind: predict
  prompt: >-
    The float nearest to $kg is about `${fmt.Sprintf("%.18f", kg)}`, and multiplying by 1000 does not repair the error.
    What does this print?
  vary:
    kg: [1.001, 1.005, 1.009, 1.013, 1.017, 1.021, 2.002, 2.006, 2.014, 2.018, 2.026, 2.034, 4.004, 4.012, 4.023, 4.031]
  given: kg := float64($kg)
  where: int(kg*1000) != int(math.Round(kg*1000))
  code: |
    kg := $kg
    fmt.Println(int(kg * 1000))
  slips:
    - answer: ${math.Round(kg * 1000)}
      say: That is the nearest whole number, but a conversion does not round.
    - answer: ${kg * 1000}
      say: That is the product. It still has to go through `int`.
    - answer: ${int(kg) * 1000}
      say: That would be `int(kg) * 1000`. Here the multiplication comes first.
  hints:
    - Is the stored value above $kg or below it?
    - The product is `${kg * 1000}`.
  solution: The product is `${kg * 1000}`. `int` drops everything after the point and leaves `${int(kg * 1000)}`.

- id: truncation-constant
  kind: compiles
  prompt: There are no variables here, only constants. Does it compile?
  vary:
    kg: [1.003, 1.0035, 2.007, 2.0075, 0.29, 0.2901, 4.35, 4.3502]
  code: |
    const kg = $kg
    fmt.Println(int(kg * 1000))
  compiles: The compiler multiplies constants exactly, and converts the product only if it is a whole number.
  reasons:
    - text: No, because the product has a fraction
      error: cannot convert
      say: Go never truncates a constant. What matters is whether $kg × 1000, worked out on paper, is a whole number.
    - text: No, because a float cannot be multiplied by the integer 1000
      error: mismatched types
      say: That rule is for values with types. Both of these constants are untyped, so they mix freely.
  hints:
    - Constants are never rounded to binary along the way. Do the multiplication in decimal.
    - "`int(1.5)` is refused, and `int(2.0)` is accepted."
  solution: >-
    The exact product is ${$kg * 1000}. A constant converts to `int` only when nothing would be lost, so a whole product
    compiles and any other is refused.

- id: truncation-receipt
  kind: pick-line
  prompt: Three items at 4.35 should come to 1305 cents. On which line does a tiny error turn into a whole cent?
  code: |
    price := 4.35
    scaled := price * 100
    cents := int(scaled)
    total := cents * 3
    fmt.Println(total)
  slips:
    - answer: 1
      say: 4.35 is stored a little low, but by less than a trillionth of a cent. Which line makes that matter?
    - answer: 2
      say: The product is still right to fifteen digits.
    - answer: 4
      say: Integers multiply exactly. This line only triples a loss that has already happened.
  hints:
    - "`scaled` is `${float64(4.35) * 100}`."
  solution: >-
    Line 3 cuts `${float64(4.35) * 100}` down to 434, and line 4 triples the missing cent. Write
    `int(math.Round(scaled))`.

- id: truncation-tile
  kind: code
  prompt: >-
    A map is divided into tiles 16 units wide. Tile 0 runs from 0 up to but not including 16, tile 1 starts at 16, and
    tile -1 runs from -16 up to but not including 0. Players report that tile 0 is twice as wide as the others. Fix
    `tile`.
  starter: |
    func tile(x float64) int {
    	return int(x / 16)
    }
  reference: |
    func tile(x float64) int {
    	return int(math.Floor(x / 16))
    }
  visible: [tile(5), tile(40), tile(-5)]
  hidden: [tile(0), tile(15.999), tile(16), tile(-0.001), tile(-16), tile(-16.5), tile(-32), tile(-1000.25)]
  wrong:
    - code: |
        func tile(x float64) int {
        	if x < 0 {
        		return int(x/16) - 1
        	}
        	return int(x / 16)
        }
      say: Subtracting 1 is right only when there was a fraction to drop. Try a negative position on a tile's edge.
    - code: |
        func tile(x float64) int {
        	return int(math.Round(x / 16))
        }
      say: Rounding finds the nearest edge. A position belongs to the tile whose edge is at or below it.
    - code: |
        func tile(x float64) int {
        	return int(math.Floor(x)) / 16
        }
      say: Integer division goes toward zero too. Take the floor after dividing.
  hints:
    - Which positions does `int(x / 16)` send to 0?
    - You need to go down on both sides of zero. Package `math` has a function for that.
  solution: >-
    Truncation sends everything between -16 and 16 to tile 0. `int(math.Floor(x / 16))` goes down whatever the sign, and
    leaves a position on an edge where it is.
