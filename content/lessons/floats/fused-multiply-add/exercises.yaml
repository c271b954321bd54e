- id: fused-multiply-add-decimal
  kind: predict
  prompt: >-
    This imitates a machine that keeps only two significant digits. It works out `x*y - z` with the product rounded first,
    and then fused. What does it print?
  vary:
    x: { from: 11, to: 19 }
    y: { from: 12, to: 19 }
  given: z := $x * $y / 100 * 100; rest := $x*$y - z
  where: rest%10 != 0 && rest%10 != 5 && rest < 94
  code: |
    x, y, z := $x, $y, ${z}
    rounded := (x*y + 5) / 10 * 10
    fmt.Println(rounded-z, x*y-z)
  slips:
    - answer: ${rest} ${rest}
      say: The first result starts from a product that has lost its last digit.
  hints:
    - The exact product is ${$x * $y}. Round it to the nearest ten.
  solution: >-
    Rounding ${$x * $y} to two digits and subtracting leaves ${(rest + 5) / 10 * 10}. Subtracting first leaves ${rest}, which fits in
    two digits, so the fused result is exact.

- id: fused-multiply-add-spelling
  kind: choice
  prompt: "`x`, `y` and `z` are `float64` variables. Which of these must round the product before adding, on every machine?"
  options:
    - text: "`float64(x*y) + z`"
      right: true
      say: An explicit conversion must round to its type, even when the value has that type already.
    - text: "`(x * y) + z`"
      say: Parentheses decide what is multiplied and what is added. They do not ask for a rounding.
    - text: "`float64(x)*float64(y) + z`"
      say: That converts the operands. Their product is still free to go into the sum unrounded.
    - text: "`float64(x*y + z)`"
      say: That rounds the sum, which a fused operation does anyway.
    - text: "`p := x * y` and then `p + z`"
      say: The compiler may fuse across statements, and on arm64 it does.
  hints:
    - Which value has to be rounded for the two machines to agree?
  solution: Only a conversion around the product forbids fusing.

- id: fused-multiply-add-exact
  kind: choice
  prompt: "`x` is a `float64` variable holding 0.1. For which of these does it make no difference whether the machine fuses?"
  vary:
    power: [2, 4, 8, 16]
  given: x := 0.1; same := func(y, z float64) bool { return float64(x*y)-z == math.FMA(x, y, -z) }
  options:
    - text: "`x*$power - ${$power / 10.0}`"
      holds: same($power, $power/10.0)
      say: Multiplying by a power of two changes only the exponent, so the product needs no rounding.
    - text: "`x*10 - 1`"
      holds: same(10, 1)
      say: The product only becomes 1 by being rounded. Fused, the error in 0.1 is left over.
    - text: "`x*3 - 0.3`"
      holds: same(3, 0.3)
      say: Three times the significand needs more than 53 bits, and the subtraction exposes what rounding changed.
    - text: "`x*5 - 0.5`"
      holds: same(5, 0.5)
      say: 0.5 is exact, but five times the stored 0.1 is a little more than that until it is rounded.
  hints:
    - Fusing skips the rounding of the product. When is there nothing to round?
  solution: The product with $power is exact, so rounding it first changes nothing.

- id: fused-multiply-add-cross
  kind: code
  prompt: >-
    `cross` should be exactly 0 when its two vectors are the same, and on amd64 it is. On arm64 it is not. Make it give
    amd64's results on both machines.
  targets: [amd64, arm64]
  starter: |
    //go:noinline
    func cross(ax, ay, bx, by float64) float64 {
    	return ax*by - ay*bx
    }
  reference: |
    //go:noinline
    func cross(ax, ay, bx, by float64) float64 {
    	return float64(ax*by) - float64(ay*bx)
    }
  visible: ["cross(1, 2, 3, 4)", "cross(0.1, 0.3, 0.1, 0.3)"]
  hidden:
    [
      "cross(1.1, 2.3, 1.1, 2.3)",
      "cross(0.1, 0.7, 0.3, 0.9)",
      "cross(1e-9, 3e-9, 7e-9, 2e-9)",
      "cross(0.1, 1, 1, 10)",
      "cross(1, 0.1, 10, 1)",
    ]
  wrong:
    - code: |
        //go:noinline
        func cross(ax, ay, bx, by float64) float64 {
        	return float64(ax*by) - ay*bx
        }
      say: One product is rounded now, but the other can still be fused with the subtraction.
    - code: |
        //go:noinline
        func cross(ax, ay, bx, by float64) float64 {
        	return ax*by - float64(ay*bx)
        }
      say: That protects the second product. The first can still be fused with the subtraction.
  hints:
    - arm64 rounds one product and keeps the other whole, so the two no longer cancel.
  solution: Convert both products, as in `float64(ax*by) - float64(ay*bx)`. Either one left bare may be fused.

- id: fused-multiply-add-error
  kind: code
  prompt: >-
    `lost` should return what rounding takes from a product: the exact `x` times `y`, minus the float that `x * y` gives.
    Make it work on amd64 and arm64. The products are of ordinary size.
  targets: [amd64, arm64]
  starter: |
    func lost(x, y float64) float64 {
    	rounded := float64(x * y)
    	return float64(x*y) - rounded
    }
  reference: |
    func lost(x, y float64) float64 {
    	rounded := float64(x * y)
    	return math.FMA(x, y, -rounded)
    }
  tolerance: 1e-15
  visible: ["lost(1.5, 2)", "lost(0.1, 10)"]
  hidden: ["lost(0.1, 3)", "lost(-0.1, 10)", "lost(94906267, 94906267)", "lost(1.003, 1000)"]
  wrong:
    - code: |
        func lost(x, y float64) float64 {
        	rounded := float64(x * y)
        	return math.FMA(-x, y, rounded)
        }
      say: That is the rounded product minus the exact one. Turn it round.
  hints:
    - You need a subtraction that sees the product before it is rounded, on every machine.
  solution: "`math.FMA(x, y, -rounded)` subtracts the rounded product from the exact one. What is left is small enough to fit a float exactly."
