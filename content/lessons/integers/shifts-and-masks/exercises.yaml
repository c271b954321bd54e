- id: shifts-and-masks-out-and-back
  kind: bits
  prompt: A `uint8` called `x` holds `${fmt.Sprintf("%08b", $x)}`. Set the bits of `x << $n >> $n`.
  vary:
    x: { from: 161, to: 255, step: 2 }
    n: [2, 3, 4]
  given: x := uint8($x)
  type: uint8
  value: ${x << $n >> $n}
  slips:
    - answer: ${fmt.Sprintf("%08b", x)}
      say: The second shift cannot bring back what the first pushed out.
    - answer: ${fmt.Sprintf("%08b", x << $n)}
      say: That is the value after the first shift. Now move it back.
  hints:
    - Do one shift at a time, keeping only eight bits after each.
  solution: The left shift loses the top $n bits, leaving `${fmt.Sprintf("%08b", x << $n)}`. The right shift brings in zeros, giving `${fmt.Sprintf("%08b", x << $n >> $n)}`.

- id: shifts-and-masks-halving
  kind: number-line
  prompt: A shift by 2 is used to take a quarter. The exact quarter is marked. Where does the result land?
  vary:
    n: { from: 5, to: 41, step: 4 }
  code: |
    offset := -$n
    fmt.Println(offset >> 2)
  marker: ${-$n / 4.0}
  ticks: ["${-$n/4 - 2}", "${-$n/4 - 1}", "${-$n/4}", "${-$n/4 + 1}"]
  slips:
    - answer: ${-$n / 4}
      say: That is `offset / 4`, which goes toward zero. A shift does not.
  hints:
    - The two bits that fall off are worth a positive amount, even in a negative number.
  solution: Dropping the low bits takes away something positive, so a right shift always rounds down, here to ${-$n >> 2}.

- id: shifts-and-masks-which-one
  kind: choice
  prompt: "`n` is a `uint64` variable that holds $count. Which of these is *not* 0?"
  vary:
    count: { from: 33, to: 62 }
  given: n := uint64($count)
  options:
    - text: "`uint64(1 << n)`"
      holds: uint64(1 << n) != 0
      say: Without `<< n` this would be `uint64(1)`, so the shift has 64 bits to work in.
    - text: "`uint64(uint32(1) << n)`"
      holds: uint64(uint32(1) << n) != 0
      say: The shift is done in 32 bits. The bit has gone before the result is widened.
    - text: "`uint32(1 << n)`"
      holds: uint32(1 << n) != 0
      say: The 1 is a `uint32` here. The type of `n` has no effect on the width.
    - text: "`uint64(1) << n >> 64`"
      holds: uint64(1) << n >> 64 != 0
      say: A shift by 64 really moves 64 places, and empties the number.
  hints:
    - In each one, find the type of the value that is shifted.
  solution: With a variable count, a bare 1 has the type that it would have without the shift. In `uint64(1 << n)` that is `uint64`, so the result is ${uint64(1 << n)}.

- id: shifts-and-masks-set-group
  kind: code
  prompt: >-
    Bits 3, 4 and 5 of a file mode, counting from 0 on the right, are the group's rights. Fix `setGroup` so that it replaces
    them with `rights`, which is from 0 to 7, and leaves all the other 13 bits alone. Results are shown in octal.
  starter: |
    func setGroup(mode, rights uint16) uint16 {
    	return mode | rights<<3
    }
  reference: |
    func setGroup(mode, rights uint16) uint16 {
    	return mode&^(0b111<<3) | rights<<3
    }
  support: |
    func octal(mode uint16) string { return fmt.Sprintf("%O", mode) }
  visible: ["octal(setGroup(0o700, 5))", "octal(setGroup(0o774, 4))"]
  hidden:
    [
      "octal(setGroup(0o777, 0))",
      "octal(setGroup(0, 7))",
      "octal(setGroup(0o4755, 2))",
      "octal(setGroup(0xffff, 1))",
      "octal(setGroup(0o654, 5))",
    ]
  wrong:
    - code: |
        func setGroup(mode, rights uint16) uint16 { return mode&0o707 | rights<<3 }
      say: That mask also clears everything above the lowest nine bits.
    - code: |
        func setGroup(mode, rights uint16) uint16 { return mode ^ rights<<3 }
      say: "`^` flips bits, so the result still depends on the old rights."
  hints:
    - "`|` can turn bits on, but never off."
    - Clear the three bits first, with `&^` and the mask `0b111 << 3`.
  solution: Replacing a field takes two steps. `&^` clears its three bits, and `|` puts the new ones into the gap.
