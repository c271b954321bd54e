- id: limits-of-constants-order
  kind: predict
  prompt: The standard compiler rounds a float constant once it needs 4,096 bits. A digit takes about 3.3. What does this print?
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
  prompt: The standard compiler allows an integer constant 512 bits. Does this compile?
  vary:
    a: { from: 150, to: 390, step: 40 }
    b: { from: 200, to: 320, step: 40 }
  code: |
    const a = 1 << $a
    const b = 1 << $b
    fmt.Println(a * b / b / a)
  compiles: It does if every step stays within 512 bits. The widest, `a * b`, takes ${$a + $b + 1}.
  reasons:
    - text: "No, `a * b` is too wide even for a constant"
      error: multiplication overflow
      say: The limit is 512 bits, and `a * b` takes ${$a + $b + 1}.
    - text: "No, `a` and `b` do not fit in an `int`"
      error: as int value
      say: They never have to. Only the finished result becomes an `int`.
  hints:
    - Multiplying powers of two adds their exponents.
    - The limit applies to every step, and not only to the result.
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
    - text: "`1e4990`"
      holds: 1e5000+1e4990 != 1e5000 && 1e5000+1e4900 == 1e5000
      say: That does change it, but so does a smaller one.
  hints:
    - Precision is counted from the first digit. Where does the last kept digit stand?
  solution: The kept digits run from the place of `1e5000` down to about `1e4846`. Anything much smaller is lost.

- id: limits-of-constants-promise
  kind: choice
  prompt: >-
    Every Go compiler must give a constant at least 256 bits, which is about 77 digits, and a float constant a binary
    exponent of at least 16 bits. The standard compiler gets all four of these right. Which must **every** compiler get right?
  options:
    - text: "`1e70 + 1 - 1e70` is 1"
      right: true
      say: The sum has 71 digits, so it fits in 256 bits with nothing rounded.
    - text: "`1 << 300 >> 299` is 2"
      say: The result is small, but the step before it takes 301 bits. A compiler may report an error.
    - text: "`1e90 + 1 - 1e90` is 1"
      say: The sum has 91 digits, from its first to the added 1. A compiler may round it.
    - text: "`1e50000 / 1e49999` is 10"
      say: A 16-bit exponent ends near `1e9864`. The standard compiler's 32 bits are its own choice.
  hints:
    - Find the longest or largest value on the way to each result.
  solution: >-
    Only `1e70 + 1` stays within the promise. `1e90 + 1` and `1 << 300` need about 300 bits, and `1e50000` needs a longer
    exponent.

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
