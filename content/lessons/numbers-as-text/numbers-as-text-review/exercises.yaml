- id: numbers-as-text-review-atoi
  kind: predict
  prompt: A whole number goes out as a float and comes back as an integer. What does this print?
  vary:
    n: { from: 2, to: 9 }
    zeros: ["00000", "000000"]
  given: |
    total := float64($n$zeros)
    back, _ := strconv.Atoi(fmt.Sprint(total))
  code: |
    total := $n$zeros.0
    n, _ := strconv.Atoi(fmt.Sprint(total))
    fmt.Println(n)
  slips:
    - answer: $n$zeros
      say: What text does `Sprint` make of a float as large as this?
    - answer: 0
      say: "`Sprint` adds no `.0`, and uses an exponent only from a million upward."
    - answer: $n
      say: "`Sscan` might stop early, but `Atoi` takes all of the text or none of it."
  hints:
    - The text is `${total}`.
  solution: The text is `${total}`, so `Atoi` returns ${back}. It accepts plain digits, and fails on the exponent that appears from a million upward.

- id: numbers-as-text-review-padded
  kind: predict
  prompt: A ticket number is padded with zeros, and read back with no format. What does this print?
  vary:
    n: { from: 10, to: 77 }
  where: $n%10 < 8
  code: |
    text := fmt.Sprintf("%04d", $n)
    var ticket int
    fmt.Sscan(text, &ticket)
    fmt.Println(ticket)
  slips:
    - answer: $n
      say: "`Sscanf` with `%d` would give that. `Sscan` lets the text choose its base."
  hints:
    - The text is `00$n`. What does a leading zero mean in Go source?
  solution: "`Sscan` reads `00$n` as octal: ${$n / 10} × 8 + ${$n % 10} is ${$n/10*8 + $n%10}."

- id: numbers-as-text-review-pairs
  kind: choice
  prompt: Which of these pairs brings back every `int64` unchanged?
  given: |
    always := func(trip func(int64) int64) bool {
    	return trip(120) == 120 && trip(-7) == -7 && trip(1<<53+1) == 1<<53+1
    }
  options:
    - text: Write with `%020d`, read with `ParseInt` in base 10
      holds: always(func(n int64) int64 { back, _ := strconv.ParseInt(fmt.Sprintf("%020d", n), 10, 64); return back })
      say: In base 10, leading zeros are only padding.
    - text: Write with `%020d`, read with `ParseInt` in base 0
      holds: always(func(n int64) int64 { back, _ := strconv.ParseInt(fmt.Sprintf("%020d", n), 0, 64); return back })
      say: Base 0 takes the padding to mean octal.
    - text: Write with `%20d`, read with `ParseInt` in base 10
      holds: always(func(n int64) int64 { back, _ := strconv.ParseInt(fmt.Sprintf("%20d", n), 10, 64); return back })
      say: That pads with spaces, which `strconv` refuses.
    - text: Write with `%d`, read with `ParseFloat` and convert
      holds: always(func(n int64) int64 { back, _ := strconv.ParseFloat(fmt.Sprint(n), 64); return int64(back) })
      say: The text is perfect, but a float rounds integers above 2⁵³.
  hints:
    - Try each with 120, and with 9007199254740993.
  solution: Zeros are harmless only when the base is stated, spaces must be trimmed, and a float in the middle loses the low bits of a large number.

- id: numbers-as-text-review-string
  kind: compiles
  prompt: The aim is to turn some text into a number. Does this compile?
  vary:
    n: { from: 11, to: 99 }
  code: |
    text := "$n.5"
    fmt.Println(float64(text))
  compiles: A conversion cannot fail at run time, so it has no way to deal with text that is not a number.
  reasons:
    - text: No, because a string cannot be converted to a float
      error: cannot convert
      say: Reading digits is parsing, which is a job for `strconv.ParseFloat`.
    - text: No, because the conversion also returns an error, which is not used
      error: assignment mismatch
      say: A conversion gives one value. It is `strconv.ParseFloat` that returns an error too.
  hints:
    - What could `float64("cold")` give?
  solution: Go has no conversion from a string to a number. Call `strconv.ParseFloat(text, 64)`, and check its error.

- id: numbers-as-text-review-id
  kind: code
  prompt: >-
    Some senders write an ID as `{"id":42}` and others as `{"id":"42"}`. Write `readID`, which accepts both and keeps
    every digit. Return an error if the ID is missing, has a fraction, or does not fit in an `int64`.
  starter: |
    func readID(body string) (int64, error) {
    	var order struct{ ID float64 }
    	err := json.Unmarshal([]byte(body), &order)
    	return int64(order.ID), err
    }
  reference: |
    func readID(body string) (int64, error) {
    	var order struct{ ID json.Number }
    	if err := json.Unmarshal([]byte(body), &order); err != nil {
    		return 0, err
    	}
    	return order.ID.Int64()
    }
  visible:
    - readID(`{"id":42}`)
    - readID(`{"id":"42"}`)
    - readID(`{"id":9007199254740993}`)
  hidden:
    - readID(`{"id":"693443841357266945"}`)
    - readID(`{"id":-9223372036854775808}`)
    - readID(`{"id":9223372036854775808}`)
    - readID(`{"id":0}`)
    - readID(`{"id":4.5}`)
    - readID(`{"id":"none"}`)
    - readID(`{}`)
  wrong:
    - code: |
        func readID(body string) (int64, error) {
        	var order struct{ ID int64 }
        	err := json.Unmarshal([]byte(body), &order)
        	return order.ID, err
        }
      say: An `int64` field keeps every digit, but refuses a string, and cannot tell a missing ID from 0.
    - code: |
        func readID(body string) (int64, error) {
        	var order struct{ ID any }
        	if err := json.Unmarshal([]byte(body), &order); err != nil {
        		return 0, err
        	}
        	return strconv.ParseInt(fmt.Sprint(order.ID), 10, 64)
        }
      say: In an `any`, a bare number becomes a `float64`, and a large one then prints with an exponent.
  hints:
    - One type in `encoding/json` keeps a number as text, and accepts it with or without quotation marks.
  solution: A `json.Number` field takes either form. Its `Int64` method then refuses a fraction, a number out of range, and the empty text of a missing field.
