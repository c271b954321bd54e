- id: text-is-not-bits-digit
  kind: bits
  prompt: The character `0` has the code 48, and the other digits follow it in order. Set the bits of the one byte in `[]byte("$digit")`.
  vary:
    digit: { from: 1, to: 9 }
  type: uint8
  value: ${48 + $digit}
  slips:
    - answer: ${fmt.Sprintf("%08b", $digit)}
      say: That is the number $digit. Text holds the code of the character.
  hints:
    - 48 is 32 + 16.
  solution: The code is 48 + $digit, or `${fmt.Sprintf("%08b", 48+$digit)}`. Every digit begins `0011`, and its last four bits are its value.

- id: text-is-not-bits-add
  kind: predict
  prompt: The character `0` has the code 48. What does this print?
  vary:
    tens: { from: 1, to: 9 }
    ones: { from: 1, to: 9 }
  code: |
    data := []byte("$tens$ones")
    fmt.Println(len(data), data[0]+data[1])
  slips:
    - answer: 2 ${$tens + $ones}
      say: That adds the digits. The bytes hold their character codes.
    - answer: 2 $tens$ones
      say: Bytes are numbers, so `+` adds them. It joins only strings.
  hints:
    - "`data[0]` is 48 + $tens."
  solution: There is a byte for each character. They hold ${48 + $tens} and ${48 + $ones}, which add up to ${96 + $tens + $ones}.

- id: text-is-not-bits-dump
  kind: choice
  prompt: You print some data with `% x` and see `${fmt.Sprintf("% x", data)}`. It is meant to be a temperature in degrees. Which expression recovers it?
  vary:
    text: [21.53125, 18.40625, 36.71875, -4.15625, 7.015625]
    stored: [text, little, big]
  given: |
    data := []byte("$text")
    if "$stored" == "little" {
    	binary.LittleEndian.PutUint64(data, math.Float64bits($text))
    }
    if "$stored" == "big" {
    	binary.BigEndian.PutUint64(data, math.Float64bits($text))
    }
    parsed, _ := strconv.ParseFloat(string(data), 64)
  options:
    - text: "`ParseFloat` of `string(data)`"
      holds: parsed == $text
      say: Parsing needs every byte to be a character of a number, such as `30` to `39`, `2e` for the point or `2d` for a minus.
    - text: "`Float64frombits` of `LittleEndian.Uint64(data)`"
      holds: math.Float64frombits(binary.LittleEndian.Uint64(data)) == $text
      say: This takes the sign and exponent from the *last* byte, which for an everyday number is near `40`, or `c0` if it is negative.
    - text: "`Float64frombits` of `BigEndian.Uint64(data)`"
      holds: math.Float64frombits(binary.BigEndian.Uint64(data)) == $text
      say: This takes the sign and exponent from the *first* byte, which for an everyday number is near `40`, or `c0` if it is negative.
    - text: "`float64` of `BigEndian.Uint64(data)`"
      holds: float64(binary.BigEndian.Uint64(data)) == $text
      say: A conversion keeps the value of the integer, so it can never produce a fraction.
  hints:
    - Digits in text have the codes `30` to `39`.
    - The top byte of a float between 2 and 131072 is `40`, or `c0` with a minus sign. At which end is it, if it is there at all?
  solution: >-
    The temperature is $text. Bytes that are nearly all `30` to `39` are text. Otherwise look for the `40` or `c0` that
    holds the sign and exponent. It comes first in big-endian order, and last in little-endian.

- id: text-is-not-bits-field
  kind: code
  prompt: >-
    A device sends a reading as one byte for its kind, followed by the data. After `T` comes the number as text. After
    `B` come exactly eight bytes, the bits of a `float64` in big-endian order. Write `reading`, and return an error for
    anything else.
  starter: |
    func reading(message []byte) (float64, error) {
    	bits := binary.BigEndian.Uint64(message[1:])
    	return math.Float64frombits(bits), nil
    }
  reference: |
    func reading(message []byte) (float64, error) {
    	switch {
    	case len(message) > 0 && message[0] == 'T':
    		return strconv.ParseFloat(string(message[1:]), 64)
    	case len(message) == 9 && message[0] == 'B':
    		bits := binary.BigEndian.Uint64(message[1:])
    		return math.Float64frombits(bits), nil
    	}
    	return 0, errors.New("not a reading")
    }
  visible:
    - reading([]byte("T1575455669.4"))
    - reading([]byte{'B', 0x40, 0x04, 0, 0, 0, 0, 0, 0})
    - reading([]byte{'B', 0x40})
  hidden:
    - reading([]byte("T3.141592"))
    - reading([]byte("B3.141592"))
    - reading([]byte("T-7"))
    - reading([]byte("Tcold"))
    - reading([]byte("B123456789"))
    - reading([]byte("X12345678"))
    - reading([]byte{'B', 0xbf, 0xb9, 0x99, 0x99, 0x99, 0x99, 0x99, 0x9a})
    - reading(nil)
  wrong:
    - code: |
        func reading(message []byte) (float64, error) {
        	switch {
        	case len(message) > 0 && message[0] == 'T':
        		return strconv.ParseFloat(string(message[1:]), 64)
        	case len(message) == 9 && message[0] == 'B':
        		return float64(binary.BigEndian.Uint64(message[1:])), nil
        	}
        	return 0, errors.New("not a reading")
        }
      say: "`float64(…)` keeps the integer's value. You need to keep its bits."
    - code: |
        func reading(message []byte) (float64, error) {
        	switch {
        	case len(message) > 0 && message[0] == 'T':
        		return strconv.ParseFloat(string(message[1:]), 64)
        	case len(message) >= 9 && message[0] == 'B':
        		return math.Float64frombits(binary.BigEndian.Uint64(message[1:])), nil
        	}
        	return 0, errors.New("not a reading")
        }
      say: "`Uint64` ignores any bytes after the eighth, so a message that is too long needs a check of your own."
  hints:
    - Let the first byte decide, not the look of the data. Eight bytes of bits may happen to spell a number.
    - Check the length before you index or call `Uint64`.
  solution: Parse what follows `T`. Reinterpret what follows `B`, once you know that there are exactly eight bytes. Everything else, an empty message included, is an error.
