- id: byte-order-wrong-end
  kind: predict
  prompt: The writer and the reader disagree. What does this print?
  vary:
    n: { from: 2, to: 12 }
  code: |
    wire := binary.BigEndian.AppendUint16(nil, $n)
    fmt.Println(binary.LittleEndian.Uint16(wire))
  slips:
    - answer: $n
      say: That needs both sides to use the same order.
    - answer: ${bits.Reverse16($n)}
      say: That reverses all 16 bits. Only whole bytes change places.
  hints:
    - The bytes are 0 and $n, in that order. Which one does a little-endian reader take as the high byte?
  solution: The reader takes the second byte as the high one, and gets $n × 256 + 0, which is ${$n * 256}.

- id: byte-order-first-byte
  kind: bits
  prompt: The `uint16` $n is written in little-endian order. Set the bits of the byte that comes first.
  vary:
    n: { from: 260, to: 1000, step: 10 }
  where: $n % 256 != $n / 256
  type: uint8
  value: ${$n % 256}
  slips:
    - answer: ${fmt.Sprintf("%08b", $n / 256)}
      say: That is the high byte, which big-endian order puts first.
  hints:
    - Little-endian starts with the byte that is worth least.
    - That byte is the remainder after dividing by 256.
  solution: $n is ${$n / 256} × 256 + ${$n % 256}. The low byte goes first, and ${$n % 256} is `${fmt.Sprintf("%08b", $n % 256)}`.

- id: byte-order-frame
  kind: pick-line
  prompt: This header gives a length of 4660, but the program prints 52. On which line is the rest lost?
  code: |
    header := []byte{0x34, 0x12}
    low, high := header[0], header[1]
    upper := high << 8
    length := int(upper) + int(low)
    fmt.Println(length)
  slips:
    - answer: "2"
      say: The order is right. 4660 is `0x1234`, and this header has its low byte first.
    - answer: "4"
      say: Widening loses nothing. It just comes too late.
  hints:
    - What is the type of `upper`?
  solution: "`high` is a byte, so `high << 8` is a byte too, and always 0. Write `int(high) << 8`."

- id: byte-order-sample
  kind: code
  prompt: >-
    A sound file stores each sample as three bytes in little-endian order. Together they are a *signed* 24-bit number in two's
    complement, so three bytes of `0xff` mean −1. Fix `sample`.
  starter: |
    func sample(first, second, third byte) int32 {
    	return int32(first | second<<8 | third<<16)
    }
  reference: |
    func sample(first, second, third byte) int32 {
    	return int32(first) | int32(second)<<8 | int32(int8(third))<<16
    }
  visible: ["sample(5, 0, 0)", "sample(0, 1, 0)", "sample(0xff, 0xff, 0xff)"]
  hidden:
    [
      "sample(0x56, 0x34, 0x12)",
      "sample(0xff, 0xff, 0x7f)",
      "sample(0, 0, 0x80)",
      "sample(0x80, 0x80, 0)",
      "sample(0, 0xff, 0xff)",
      "sample(0, 0, 0)",
    ]
  wrong:
    - code: |
        func sample(first, second, third byte) int32 { return int32(first) | int32(second)<<8 | int32(third)<<16 }
      say: Positive samples are right. For negative ones, the top bit of the third byte must also fill the top eight bits of the result.
    - code: |
        func sample(first, second, third byte) int32 { return int32(int8(first)) | int32(int8(second))<<8 | int32(int8(third))<<16 }
      say: Only the high byte carries the sign. The top bits of the other two are ordinary places.
  hints:
    - Widen each byte before you shift it.
    - Widening from `int8` copies the sign into the new places. Which one byte needs that?
  solution: The two low bytes are widened with zeros. The high byte goes through `int8`, so that its sign is extended to the top of the `int32`.
