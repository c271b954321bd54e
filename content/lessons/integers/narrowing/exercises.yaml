- id: narrowing-quantity
  kind: predict
  prompt: An order's quantity is stored in one byte. What does this print?
  vary:
    n: { from: 260, to: 760, step: 10 }
  code: |
    quantity := $n
    fmt.Println(uint8(quantity))
  slips:
    - answer: "255"
      say: A conversion does not stop at the limit. It drops the high bits.
    - answer: ${$n % 255}
      say: Nearly. The bits that are dropped are worth multiples of 256, not of 255.
    - answer: ${$n / 256}
      say: That is the high byte, the part that is dropped.
  hints:
    - The ninth bit is worth 256, the tenth 512, and neither survives.
  solution: $n is ${$n / 256} × 256 + ${$n % 256}. Only the ${$n % 256} is in the low eight bits.

- id: narrowing-widen
  kind: bits
  prompt: An `int8` holds −$n, whose bits are `${fmt.Sprintf("%08b", 256 - $n)}`. Set the bits that converting it to `uint16` gives.
  vary:
    n: { from: 70, to: 126 }
  type: uint16
  value: ${65536 - $n}
  slips:
    - answer: ${fmt.Sprintf("%016b", 256 - $n)}
      say: That is how a `uint8` widens. The type that you convert from decides, and it is signed.
  hints:
    - The low eight bits stay as they are. What fills the other eight?
  solution: The source is signed, so its top bit is copied into the new places, giving `${fmt.Sprintf("%016b", 65536 - $n)}`. Only then is the row read as unsigned, as ${65536 - $n}.

- id: narrowing-three-channels
  kind: compiles
  prompt: "`RGBA()` returns red, green, blue and opacity, each a `uint32` from 0 to 65535. Does this compile?"
  vary:
    names: ["r, g, b", "r, g, b, _"]
    grey: { from: 40, to: 240, step: 20 }
  code: |
    $names := color.Gray{Y: $grey}.RGBA()
    fmt.Println(uint8(r), uint8(g), uint8(b))
  compiles: It does if every result has somewhere to go. Whether a variable's value fits a `uint8` is never checked.
  reasons:
    - text: No, the call has more results than there are variables
      error: assignment mismatch
      say: Go never drops a result for you. Each one needs a variable or a `_`, so count them.
    - text: No, the channels are too large for `uint8`
      error: overflows
      say: They are too large. But they are variables, so the conversion drops their high bits without complaint.
  hints:
    - Which of the two can the compiler know, the number of results or their values?
  solution: "Four results need four places, as in `r, g, b, _`, and this program has `$names`. The conversions compile either way, and drop each high byte."

- id: narrowing-mix
  kind: code
  prompt: Fix `mix` so that it adds two sound samples, and stops at −32768 or 32767 when the sum lies beyond them.
  starter: |
    func mix(a, b int16) int16 {
    	return int16(int32(a) + int32(b))
    }
  reference: |
    func mix(a, b int16) int16 {
    	sum := int32(a) + int32(b)
    	return int16(min(max(sum, math.MinInt16), math.MaxInt16))
    }
  visible: ["mix(1000, -300)", "mix(30000, 10000)"]
  hidden:
    [
      "mix(-30000, -10000)",
      "mix(32767, 1)",
      "mix(32766, 1)",
      "mix(-32768, -32768)",
      "mix(-32768, 32767)",
      "mix(-32767, -1)",
      "mix(-5, -6)",
    ]
  wrong:
    - code: |
        func mix(a, b int16) int16 { return int16(min(int32(a)+int32(b), math.MaxInt16)) }
      say: Loud positive samples are right now. The sum can leave the range at the bottom too.
    - code: |
        func mix(a, b int16) int16 { return int16((int32(a) + int32(b)) / 2) }
      say: Halving always fits, but it changes the sums that were in range as well.
  hints:
    - The `int32` sum is right. The damage is done by the conversion back.
    - Limit the sum with `min` and `max` while it is still an `int32`.
  solution: Widen, add, clamp, and narrow last. By then the value is in range, so the bits that are dropped are only copies of the sign.
