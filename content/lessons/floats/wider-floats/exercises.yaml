- id: wider-floats-tenth
  kind: choice
  prompt: Which is the narrowest format that holds 0.1 exactly?
  given: >-
    exact := func(bits uint) bool { return new(big.Float).SetPrec(bits).SetRat(big.NewRat(1, 10)).Acc() == big.Exact }
  options:
    - text: "`float64`"
      holds: exact(53)
      say: It prints as 0.1, but what it stores is a little more.
    - text: The 80-bit x87 format
      holds: exact(64)
      say: It keeps eleven more bits of a pattern that never ends.
    - text: binary128
      holds: exact(113)
      say: It is right to about 34 digits, and then it has to round too.
    - text: None of them
      holds: "!exact(113)"
      say: A tenth repeats for ever in binary, so no width is enough.
  hints:
    - How many decimal places would you need to write a third exactly?
  solution: A binary float is a whole number times a power of two, and a tenth is not. More bits only make the error smaller.

- id: wider-floats-integer
  kind: predict
  prompt: These are the significand widths of `float64`, x87 and binary128. What is the first that holds 2^$power + 1 exactly?
  vary:
    power: [40, 52, 53, 60, 63, 64, 80, 112]
  code: |
    n := new(big.Int).Lsh(big.NewInt(1), $power)
    n.Add(n, big.NewInt(1))
    for _, width := range []uint{53, 64, 113} {
    	if new(big.Float).SetPrec(width).SetInt(n).Acc() == big.Exact {
    		fmt.Println(width)
    		break
    	}
    }
  slips:
    - answer: ${$power + 1}
      say: That is how many bits the number needs. Which of the three widths is the first with room for them?
  hints:
    - In binary the number is a 1, then ${$power - 1} zeros, then another 1.
  solution: From its first 1 to its last, the number takes ${$power + 1} bits, so the significand must have at least that many.

- id: wider-floats-decode
  kind: predict
  prompt: An 80-bit float has these fields. Its exponent's bias is 0x3FFF, and its leading bit is stored. What is its value?
  vary:
    exponent: [1, 2, 3, 4, 5]
    digit: [A, C, E]
  given: value := math.Ldexp(0x$digit, $exponent-3)
  code: |
    field := ${fmt.Sprintf("0x%X", 0x3FFF+$exponent)}
    var significand uint64 = ${fmt.Sprintf("0x%X", uint64(0x$digit)<<60)}
    fmt.Println(math.Ldexp(float64(significand), field-0x3FFF-63))
  slips:
    - answer: ${value/2 + 1<<$exponent}
      say: You put a hidden 1 in front. In this format, the first stored bit is the one before the point.
    - answer: ${value / 2}
      say: The point comes after the first bit, and 0x4000 is one more than the bias.
  hints:
    - The significand starts `${fmt.Sprintf("%b", 0x$digit)}`, and the point comes after its first bit.
    - The exponent is $exponent.
  solution: The significand is ${0x$digit / 8.0}, and the exponent is $exponent, which makes ${value}.

- id: wider-floats-read
  kind: code
  prompt: >-
    `top` holds an 80-bit float's sign bit and then its 15 exponent bits. `decode` gets ordinary positive numbers right.
    Make it handle negative ones, and an exponent of all ones. That means infinity if the 63 bits after the leading bit are
    all 0, and NaN otherwise. A number too large for a `float64` becomes an infinity too.
  starter: |
    func decode(top uint16, significand uint64) float64 {
    	return math.Ldexp(float64(significand), int(top)-16383-63)
    }
  reference: |
    func decode(top uint16, significand uint64) float64 {
    	exponent := int(top & 0x7FFF)
    	if exponent == 0x7FFF && significand<<1 != 0 {
    		return math.NaN()
    	}
    	size := math.Ldexp(float64(significand), exponent-16383-63)
    	if top>>15 == 1 {
    		return -size
    	}
    	return size
    }
  visible: ["decode(0x400E, 0xAC44<<48)", "decode(0xC000, 0xA<<60)", "decode(0x7FFF, 0xC<<60)"]
  hidden:
    - decode(0, 0)
    - decode(0x3FFF, 1<<63)
    - decode(0xBFFB, 0xCCCCCCCCCCCCCCCD)
    - decode(0x7FFF, 1<<63)
    - decode(0xFFFF, 1<<63)
    - decode(0xFFFF, 1<<63+1)
    - decode(0x7FFE, 0xC<<60)
  wrong:
    - code: |
        func decode(top uint16, significand uint64) float64 {
        	exponent := int(top & 0x7FFF)
        	if exponent == 0x7FFF && significand != 0 {
        		return math.NaN()
        	}
        	size := math.Ldexp(float64(significand), exponent-16383-63)
        	if top>>15 == 1 {
        		return -size
        	}
        	return size
        }
      say: An infinity has its leading bit set, so its significand is not 0. Leave that bit out of the test.
  hints:
    - "`top & 0x7FFF` is the exponent, and `top >> 15` is the sign."
    - "`significand << 1` drops the leading bit. `math.Ldexp` already gives infinity when the result is too large."
  solution: Mask the sign off the exponent, test for NaN, scale the significand, and put the sign back.
