- id: parsing-numbers-sum
  kind: predict
  prompt: What total does this print?
  vary:
    a: { from: 10, to: 40 }
    b: { from: 2, to: 9 }
    c: { from: 2, to: 9 }
  where: $b != $c
  code: |
    total := 0
    for _, field := range strings.Split("$a, $b,-$c", ",") {
    	n, _ := strconv.Atoi(field)
    	total += n
    }
    fmt.Println(total)
  slips:
    - answer: ${$a + $b - $c}
      say: That needs all three fields to parse. Write out each one between quotation marks.
    - answer: ${$a + $b}
      say: "`Atoi` is happy with a minus sign. It is less tolerant of something else."
    - answer: $a
      say: Only one of the fields has anything wrong with it.
  hints:
    - The fields are `"$a"`, `" $b"` and `"-$c"`.
  solution: The second field begins with a space, so `Atoi` returns 0 and an error that is ignored. The total is $a + 0 - $c, or ${$a - $c}.

- id: parsing-numbers-octal
  kind: predict
  prompt: Both calls succeed. What does this print?
  vary:
    high: { from: 1, to: 7 }
    low: { from: 0, to: 7 }
  code: |
    a, _ := strconv.ParseInt("0$high$low", 10, 64)
    b, _ := strconv.ParseInt("0$high$low", 0, 64)
    fmt.Println(a, b)
  slips:
    - answer: $high$low $high$low
      say: Base 0 is not another name for decimal. It lets the start of the text choose the base.
    - answer: $high$low ${$high*16 + $low}
      say: Hexadecimal needs `0x`. A bare zero selects another base.
  hints:
    - Base 0 reads the text as Go source, where `0` at the front selects octal.
    - In octal, the second digit from the right counts eights.
  solution: Base 10 ignores the leading zero. Base 0 takes it to mean octal, and $high × 8 + $low is ${$high*8 + $low}.

- id: parsing-numbers-range
  kind: number-line
  prompt: The text does not fit in 8 bits, and the error is ignored. What is left in `n`?
  vary:
    text: [150, 180, 200, -150, -180, -200]
  given: asked := $text
  code: |
    n, _ := strconv.ParseInt("$text", 10, 8)
    fmt.Println(n)
  ticks: ["${min(asked, -asked)}", -128, 0, 127, "${max(asked, -asked)}"]
  slips:
    - answer: 0
      say: That comes with a syntax error. This text is a well-formed number, so its error is of the other kind.
    - answer: $text
      say: An `int64` could hold that, but the call asked for a value that fits in 8 bits.
  hints:
    - With a range error, `ParseInt` returns the nearest value that does fit.
  solution: Eight signed bits hold -128 to 127, and the nearest of those to $text is ${max(-128, min(asked, 127))}. Only the error tells you that it is not what the text said.

- id: parsing-numbers-readings
  kind: pick-line
  prompt: These readings came from a file saved on Windows. Their mean should be 21. On which line does the wrong number first appear?
  code: |
    file := "20.5\r\n21.5"
    lines := strings.Split(file, "\n")
    sum := 0.0
    for _, line := range lines {
    	x, _ := strconv.ParseFloat(line, 64)
    	sum += x
    }
    fmt.Println(sum / float64(len(lines)))
  slips:
    - answer: 2
      say: This leaves something unwanted in the first line, but it is still text. Where does it become a wrong number?
    - answer: 6
      say: Halves add up exactly. One of the numbers was wrong before this.
    - answer: 8
      say: There are two lines, and this is a float division. The sum is too small.
  hints:
    - What is the last character of `lines[0]`?
  solution: Line 5 is given `"20.5\r"`, returns 0, and discards the error that says so. Trim each line, and check the error.

- id: parsing-numbers-port
  kind: code
  prompt: >-
    Write `port`, which reads a port number from a settings file. Allow white space around it and zeros in front of it.
    Return an error for anything but a decimal whole number from 0 to 65535.
  starter: |
    func port(text string) (uint16, error) {
    	n, err := strconv.ParseInt(text, 0, 64)
    	return uint16(n), err
    }
  reference: |
    func port(text string) (uint16, error) {
    	n, err := strconv.ParseUint(strings.TrimSpace(text), 10, 16)
    	return uint16(n), err
    }
  visible: ['port("443")', 'port(" 8080\n")', 'port("70000")']
  hidden:
    - port("0120")
    - port("0080")
    - port("65535")
    - port("65536")
    - port("0")
    - port("-1")
    - port("")
    - port("80.5")
    - port("0x50")
    - port("80 80")
    - port("\t22\r\n")
  wrong:
    - code: |
        func port(text string) (uint16, error) {
        	n, err := strconv.ParseUint(strings.TrimSpace(text), 0, 16)
        	return uint16(n), err
        }
      say: Base 0 reads a leading zero as octal, and accepts `0x` too.
    - code: |
        func port(text string) (uint16, error) {
        	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 16)
        	return uint16(n), err
        }
      say: Sixteen *signed* bits stop at 32767, and let negative numbers in.
    - code: |
        func port(text string) (uint16, error) {
        	n, err := strconv.Atoi(strings.TrimSpace(text))
        	return uint16(n), err
        }
      say: "`Atoi` checks that the number fits an `int`. The conversion to `uint16` then wraps it around unchecked."
    - code: |
        func port(text string) (uint16, error) {
        	var n uint16
        	_, err := fmt.Sscanf(text, "%d", &n)
        	return n, err
        }
      say: "`Sscanf` stops at the first character that is not a digit, and does not mind what follows."
  hints:
    - Trim first. Then choose the function, the base and the bit size so that the parser does all the checking.
  solution: "`ParseUint` with base 10 and a bit size of 16 accepts exactly the numbers from 0 to 65535, so the conversion after it cannot lose anything."
