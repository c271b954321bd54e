- id: limits-of-constants-order
  kind: predict
  prompt: What does this print with the standard compiler?
  vary:
    exponent: [300, 700, 1100, 2000, 5000, 9000]
    a: { from: 2, to: 9 }
    b: { from: 10, to: 50, step: 10 }
  given: const huge = 1e$exponent
  code: |
    const huge = 1e$exponent
    fmt.Println($a + huge - huge + $b)
  slips:
    - answer: ${$a + $b}
      say: That is the answer on paper. Is `huge` short enough for the compiler to keep every bit of the first sum?
    - answer: $b
      say: You let `huge` swallow the $a. Is it really long enough for the compiler to start rounding?
    - answer: "0"
      say: By the time $b is added, the huge terms have already cancelled.
  hints:
    - The sum is worked out from left to right.
    - A float constant is exact below 4,096 bits, which is about 1,233 digits.
  solution: >-
    The compiler is exact up to `1e1232`, and keeps 512 bits beyond. Here `$a + huge - huge` comes to ${$a + huge - huge}.
    The $b is added after the huge terms are gone, so it always counts: ${$a + huge - huge + $b}.

- id: limits-of-constants-wide-step
  kind: compiles
  prompt: Does this compile with the standard compiler?
  vary:
    a: { from: 150, to: 390, step: 40 }
    b: { from: 200, to: 320, step: 40 }
  code: |
    const a = 1 << $a
    const b = 1 << $b
    fmt.Println(a * b / b / a)
  compiles: It does if every step stays within 512 bits. The widest, `a * b`, takes ${$a + $b + 1}.
  reasons:
    - text: "`a * b` is too wide even for a constant"
      error: multiplication overflow
      say: The limit is 512 bits, and `a * b` takes ${$a + $b + 1}.
    - text: "`a` and `b` do not fit in an `int`"
      error: as int value
      say: They never have to. Only the finished result becomes an `int`.
  hints:
    - Multiplying powers of two adds their exponents.
    - An integer constant may have 512 bits, at every step.
  solution: >-
    The result would be 1, but the compiler must first hold `a * b`, which is `1 << ${$a + $b}`. That takes
    ${$a + $b + 1} bits, and anything over 512 is refused.

- id: limits-of-constants-survivor
  kind: choice
  prompt: >-
    The standard compiler keeps 512 bits of `1e5000`, which is about 154 decimal digits. Which of these is the **smallest**
    that still changes it when added?
  options:
    - text: "`1`"
      holds: 1e5000+1 != 1e5000
      say: The 1 is 5,000 digits below the first digit, and only about 154 are kept.
    - text: "`1e200`"
      holds: 1e5000+1e200 != 1e5000 && 1e5000+1 == 1e5000
      say: The 154 digits are counted down from the top of the number, not up from the units.
    - text: "`1e4800`"
      holds: 1e5000+1e4800 != 1e5000 && 1e5000+1e200 == 1e5000
      say: Huge as it is, it lies 200 digits below the first digit, so it is rounded away.
    - text: "`1e4900`"
      holds: 1e5000+1e4900 != 1e5000 && 1e5000+1e4800 == 1e5000
      say: It lies 100 digits below the first digit, within the 154 that are kept.
  hints:
    - Precision is counted from the first digit. Where does the last kept digit stand?
  solution: The kept digits run from the place of `1e5000` down to about `1e4846`. Anything much smaller is lost.

- id: limits-of-constants-promise
  kind: choice
  prompt: Which of these does the Go specification promise of **every** compiler?
  options:
    - text: "`1 << 200 >> 199` is 2"
      right: true
      say: Integer constants have at least 256 bits everywhere.
    - text: "`1 << 500 >> 499` is 2"
      say: The standard compiler manages it, with its 512 bits. Another may stop at 256 and report an error.
    - text: "`1e1000 + 1 - 1e1000` is 1"
      say: That takes over 3,000 bits of precision. A compiler may round to 256.
    - text: "`1e100000` is accepted, since exponents have 32 bits"
      say: The promise is 16 bits. The 32 are the standard compiler's own choice.
  hints:
    - The specification asks for less than the standard compiler gives. One number covers both integers and a float's digits.
  solution: Every compiler must give integers 256 bits, and floats 256 bits of precision with a 16-bit exponent. Only `1 << 200` stays within that.

- id: limits-of-constants-last-digits
  kind: code
  prompt: >-
    `lastDigits(n)` should return the last three digits of 2 to the power `n`, as a number, for any `n` from 0 to 5,000.
    A constant such as `1 << 600 % 1000` is refused, and this version fails from 64 on. Mend it.
  starter: |
    func lastDigits(n uint) uint64 {
    	return 1 << n % 1000
    }
  reference: |
    func lastDigits(n uint) uint64 {
    	power := new(big.Int).Lsh(big.NewInt(1), n)
    	return power.Mod(power, big.NewInt(1000)).Uint64()
    }
  visible:
    - lastDigits(10)
    - lastDigits(600)
  hidden:
    - lastDigits(0)
    - lastDigits(64)
    - lastDigits(513)
    - lastDigits(1024)
    - lastDigits(4999)
  wrong:
    - code: |
        func lastDigits(n uint) uint64 {
        	return uint64(math.Mod(math.Pow(2, float64(n)), 1000))
        }
      say: A `float64` holds powers of two exactly, but only up to the power 1023. After that it is infinite.
  hints:
    - With a variable count, the shift is not a constant at all. It happens in 64 bits.
    - Either shift a `big.Int` with `Lsh`, or double `n` times and keep only the last three digits as you go.
  solution: >-
    `new(big.Int).Lsh(big.NewInt(1), n)` holds the whole power, and `Mod` takes its last digits. A loop of
    `digits = digits * 2 % 1000` works as well, and never needs a big number.
