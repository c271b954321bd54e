- id: anatomy-of-a-float-exact
  kind: choice
  prompt: Which of these can a `float64` hold exactly?
  vary:
    n: { from: 3, to: 61, step: 2 }
    tenths: [0.1, 0.3, 0.7, 0.9]
    price: [2.05, 9.95, 12.35, 4.15]
    eighth: [0.103125, 0.021875, 0.040625, 0.209375]
  given: |
    exact := func(text string) bool { r, _ := new(big.Rat).SetString(text); _, fits := r.Float64(); return fits }
  options:
    - text: ${$n / 64.0}
      holds: exact("${$n / 64.0}")
      say: It is $n/64, and 64 is a power of two.
    - text: $tenths
      holds: exact("$tenths")
      say: Short in decimal, endless in binary. Its denominator, 10, has a factor of 5.
    - text: $price
      holds: exact("$price")
      say: Ending in 5 is not enough. This is ${$price * 20}/20, and 20 is not a power of two.
    - text: $eighth
      holds: exact("$eighth")
      say: It resembles an exact number, but in lowest terms it is ${big.NewRat($eighth * 1e6, 1e6)}.
  hints:
    - Keep doubling a number. If it is exact in binary, it soon becomes whole.
  solution: ${$n / 64.0} is $n/64, so six doublings make it whole. Each of the others has a 5 in its denominator, which no doubling removes.

- id: anatomy-of-a-float-encode
  kind: bits
  prompt: >-
    Store $x in an eight-bit float. It has a sign bit, four bits of exponent with a bias of 7, and three bits of
    fraction after a hidden 1.
  vary:
    sign: [1, -1]
    eighths: { from: 9, to: 15 }
    power: [-2, -1, 1, 2, 3, 4]
    x: { go: "math.Ldexp($sign * $eighths / 8.0, $power)" }
  type: float8
  value: $x
  hints:
    - Halve or double ${math.Abs($x)} until it is at least 1 and less than 2, and count the steps.
    - It is ${$eighths / 8.0} times 2 to the power $power. Add the bias to the power, and write the part after the 1 in eighths.
  solution: >-
    ${math.Abs($x)} is binary 1.${fmt.Sprintf("%03b", $eighths-8)} times 2 to the power $power. The exponent field holds
    $power + 7, or `${fmt.Sprintf("%04b", $power+7)}`, and the fraction holds `${fmt.Sprintf("%03b", $eighths-8)}`. The
    sign bit is ${(1 - ($sign)) / 2}.

- id: anatomy-of-a-float-decode
  kind: predict
  prompt: This builds a `float64` from its three fields. The bias is 1023. What does it print?
  vary:
    field: { from: 1024, to: 1028 }
    top: ["001", "010", "011", "101", "110", "111"]
  given: "digits, scale := float64(0b$top)/8, math.Ldexp(1, $field-1023)"
  code: |
    var sign, exponent, fraction uint64 = 1, $field, 0b$top << 49
    fmt.Println(math.Float64frombits(sign<<63 | exponent<<52 | fraction))
  slips:
    - answer: ${-digits * scale}
      say: You have read the stored digits well, but there is one more in front of them, which is not stored.
    - answer: ${(1 + digits) * scale}
      say: The size is right. Look at the sign bit.
    - answer: ${-(1 + digits) * ($field - 1023)}
      say: The exponent is a power of two, so it says how many times to double.
  hints:
    - The shift by 49 puts `$top` at the very start of the 52 fraction bits.
    - The significand is binary 1.$top, and the exponent is $field − 1023.
  solution: Binary 1.$top is ${1 + digits}, and the exponent of ${$field - 1023} multiplies it by ${scale}. With the sign bit set, that is ${-(1 + digits) * scale}.

- id: anatomy-of-a-float-power
  kind: code
  prompt: >-
    Write `power`, which returns the power of two in the binary scientific notation of `x`: 2 for 6.5, which is 1.101 ×
    2². `x` may be negative, and its size is from 1e-300 to 1e300.
  starter: |
    func power(x float64) int {
    	return int(math.Float64bits(x))
    }
  reference: |
    func power(x float64) int {
    	return int(math.Float64bits(x)>>52&0x7FF) - 1023
    }
  visible: [power(6.5), power(1), power(0.375)]
  hidden: [power(-6.5), power(0.1), power(1024), power(1023.9999999999999), power(1e300), power(-1e-300)]
  wrong:
    - code: |
        func power(x float64) int {
        	return int(math.Float64bits(x)>>52) - 1023
        }
      say: After the shift, the sign bit is still there, just above the exponent. Mask it off.
    - code: |
        func power(x float64) int {
        	return int(math.Float64bits(x) >> 52 & 0x7FF)
        }
      say: That is the field as it is stored, with the bias still added.
    - code: |
        func power(x float64) int {
        	return int(math.Floor(math.Log2(math.Abs(x))))
        }
      say: A logarithm is rounded, and just below a power of two it rounds up to the whole number. The bits hold the exact answer.
  hints:
    - The exponent is the 11 bits above the 52 bits of the fraction.
    - Shift right by 52, keep 11 bits with `& 0x7FF`, and take off the bias of 1023.
  solution: Shift the fraction out, mask the sign off, and subtract the bias. `math.Ilogb` does the same.
