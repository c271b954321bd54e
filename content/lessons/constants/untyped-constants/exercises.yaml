- id: untyped-constants-default-type
  kind: choice
  prompt: Which type does `v` get?
  vary:
    constant: ["1e3", "math.MaxInt8", "math.MaxFloat32", "'a' + 1", "6 / 2.0", "math.MaxUint16", "'z' - 'a'", "1 << 10"]
  code: |
    v := $constant
    fmt.Printf("%T\n", v)
  options:
    - text: int
      say: "`int` is the default for the integer kind: no point, no exponent and no quotes in the constant, or in the definition of a name in it."
    - text: int32
      say: "`int32`, also called `rune`, is the default when a character in single quotes takes part and no float does."
    - text: float64
      say: "`float64` is the default once any part has a point or an exponent, even if the value is whole."
    - text: float32
      say: "`float32` is never a default. The limits in package math are untyped, whatever their names say."
    - text: The smallest type that holds the value
      say: The size of a constant never chooses its type. Only its kind does.
  hints:
    - Ignore the size and the name. Is the constant of the integer, rune or float kind?
  solution: >-
    `$constant` is untyped, and `:=` names no type, so `v` takes the default type of its kind:
    `${fmt.Sprintf("%T", $constant)}`.

- id: untyped-constants-kinds-divide
  kind: number-line
  prompt: Where does the printed value land?
  vary:
    a: [5, 7, 9, 11, 13]
  code: |
    var half float64 = $a / 2
    fmt.Println(half + 1/2.0)
  ticks: ["${$a/2 - 0.5}", "${$a / 2}", "${$a/2 + 0.5}", "${$a/2 + 1}", "${$a/2 + 1.5}"]
  slips:
    - answer: ${$a/2 + 1}
      say: The `float64` on the left does not reach into `$a / 2`. The constant is finished first, and both its parts are integers.
    - answer: ${$a / 2}
      say: The first division does drop its half. But `2.0` is of the float kind, so the second does not.
  hints:
    - Work out each constant by itself, before it meets a type.
    - Two integer constants divide as integers. One float among them makes it a float division.
  solution: >-
    `$a / 2` is the integer ${$a / 2}, and only then becomes a `float64`. `1/2.0` is 0.5, so the sum is ${$a/2 + 0.5}.

- id: untyped-constants-meets-variable
  kind: compiles
  prompt: Does this compile?
  vary:
    factor: ["2.0", "1.5", "1e2", "1000", "2.5 * 2", "256", "1 / 4.0", "600 / 3"]
  code: |
    var level uint8 = 2
    fmt.Println(level * ($factor))
  compiles: The constant has to become a `uint8`. It can if its value, ${$factor}, is whole and at most 255.
  reasons:
    - text: No, the constant has a fraction, which a `uint8` cannot hold
      error: truncated
      say: The value counts, not the spelling, and the value is ${$factor}.
    - text: No, the constant is out of range for a `uint8`
      error: overflows
      say: A `uint8` runs from 0 to 255, and the finished constant is ${$factor}.
    - text: No, the two sides of `*` have different types
      error: mismatched
      say: An untyped constant has no type to clash with. It tries to take the variable's.
  hints:
    - Work out the constant in the parentheses first. Which type must it then take?
  solution: >-
    The constant is ${$factor}, and takes the type of `level`. It is accepted only if it is a whole number from 0 to 255.
    The product itself is not checked, because `level` is a variable.

- id: untyped-constants-iota-flags
  kind: predict
  prompt: What does this print?
  vary:
    step: [1, 2, 3]
    first: [1, 3, 5]
  code: |
    const (
    	a = $first << ($step * iota)
    	b
    	_
    	c
    )
    fmt.Println(c)
  slips:
    - answer: ${$first << ($step * 2)}
      say: The line with `_` throws its value away, but `iota` still counts it.
    - answer: ${$first << ($step * 4)}
      say: "`iota` counts from 0."
    - answer: $first
      say: A bare name repeats the *expression* above, not its value, and `iota` has moved on.
  hints:
    - Number the lines of the group from 0.
  solution: On the line of `c`, `iota` is 3. So `c` is `$first << ${$step * 3}`, which is ${$first << ($step * 3)}.

- id: untyped-constants-terabytes
  kind: code
  prompt: >-
    `tebibytes` should turn a count of bytes into tebibytes, of `TiB` bytes each, fraction included. It does not even compile for a 32-bit
    machine. Make it right on both 64-bit and 32-bit machines.
  targets: [amd64, arm]
  starter: |
    const TiB = 1 << 40

    func tebibytes(size int64) float64 {
    	unit := TiB
    	return float64(size / int64(unit))
    }
  reference: |
    const TiB = 1 << 40

    func tebibytes(size int64) float64 {
    	return float64(size) / TiB
    }
  visible:
    - tebibytes(2 << 40)
    - tebibytes(3 << 39)
  hidden:
    - tebibytes(0)
    - tebibytes(1)
    - tebibytes(1 << 38)
    - tebibytes(1 << 62)
  wrong:
    - code: |
        const TiB = 1 << 40

        func tebibytes(size int64) float64 {
        	return float64(size / TiB)
        }
      say: That compiles everywhere, but next to `size` the constant becomes an `int64`, and the division drops the fraction.
  hints:
    - Which type does `unit` get? You do not need that variable.
    - "`TiB` takes the type of whatever it divides."
  solution: >-
    Write `float64(size) / TiB`. The constant becomes a `float64`, so it never passes through `int` and the fraction
    survives.
