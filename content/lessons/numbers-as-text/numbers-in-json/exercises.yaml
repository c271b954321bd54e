- id: numbers-in-json-type
  kind: choice
  prompt: The JSON holds a small whole number. What does this print?
  vary:
    n: { from: 2, to: 99 }
  code: |
    var v any
    json.Unmarshal([]byte("$n"), &v)
    fmt.Printf("%T %v\n", v, v == $n)
  options:
    - text: float64 false
      say: Every number decoded into `any` is a `float64`. The constant becomes an `int`, and values of different types are never equal.
    - text: float64 true
      say: The type is right. But beside an `any`, the constant $n takes its default type, `int`.
    - text: int true
      say: The decoder does not look at whether a number is whole.
    - text: json.Number false
      say: You get that only from a `Decoder` on which `UseNumber` has been called.
  hints:
    - Two interface values are equal only if their types are the same.
  solution: "`v` holds the `float64` $n, and is compared with the `int` $n. `v == $n.0` would be true."

- id: numbers-in-json-nearest
  kind: predict
  prompt: 2⁵³ is 9007199254740992, and from there a `float64` holds only every second integer. What does this print?
  vary:
    last: { from: 1, to: 97, step: 2 }
  given: id := int64(9007199254741000 + $last)
  code: |
    var v any
    json.Unmarshal([]byte("${id}"), &v)
    fmt.Println(int64(v.(float64)) - ${id})
  slips:
    - answer: 0
      say: The conversion to `int64` comes too late. The number has been a float already.
    - answer: ${id - int64(float64(id))}
      say: The ID does move by one, but a tie goes to the float whose last stored bit is 0.
  hints:
    - The ID is odd, so it lies halfway between two floats.
    - The tie goes to the neighbour that is a multiple of 4. The last two digits tell you which that is.
  solution: The decoder rounds the ID to ${int64(float64(id))}, so the difference is ${int64(float64(id)) - id}.

- id: numbers-in-json-browser
  kind: choice
  prompt: A browser will read your JSON with `JSON.parse`, which makes a 64-bit float of every number. Which field gets the ID 693443841357266945 there intact?
  given: |
    arrives := func(order any) bool {
    	data, _ := json.Marshal(order)
    	var browser any
    	json.Unmarshal(data, &browser)
    	seen, _ := json.Marshal(browser)
    	return strings.Contains(string(seen), "693443841357266945")
    }
    var quoted struct { ID int64 `json:",string"` }
    var signed struct { ID int64 }
    var number struct { ID json.Number }
    var wide struct { ID uint64 }
    quoted.ID, signed.ID, number.ID, wide.ID = 693443841357266945, 693443841357266945, "693443841357266945", 693443841357266945
  options:
    - text: An `int64` with the option `,string`
      holds: arrives(quoted)
      say: The digits travel in quotation marks, so the browser keeps them as text.
    - text: A plain `int64`
      holds: arrives(signed)
      say: Go writes every digit, but as a bare number, and the browser rounds it.
    - text: A `json.Number`
      holds: arrives(number)
      say: It is a string inside Go, but is encoded as a bare number.
    - text: A `uint64`, for the extra bit
      holds: arrives(wide)
      say: The JSON is the same as for an `int64`. The browser never learns your type.
  hints:
    - The browser sees only the text. Which of these changes the text?
  solution: Three of the four produce the same JSON. Only `,string` adds quotation marks, which stop the reader from making a float.

- id: numbers-in-json-forward
  kind: code
  prompt: >-
    `stamp` adds `"seen": true` to a JSON object whose other fields are unknown. Fix it so that every number, at any
    depth, comes out exactly as it was written. JSON that is cut short must still give an error.
  starter: |
    func stamp(body string) (string, error) {
    	var fields map[string]any
    	if err := json.Unmarshal([]byte(body), &fields); err != nil {
    		return "", err
    	}
    	fields["seen"] = true
    	out, err := json.Marshal(fields)
    	return string(out), err
    }
  reference: |
    func stamp(body string) (string, error) {
    	decoder := json.NewDecoder(strings.NewReader(body))
    	decoder.UseNumber()
    	var fields map[string]any
    	if err := decoder.Decode(&fields); err != nil {
    		return "", err
    	}
    	fields["seen"] = true
    	out, err := json.Marshal(fields)
    	return string(out), err
    }
  visible:
    - stamp(`{"id":7}`)
    - stamp(`{"id":693443841357266945}`)
  hidden:
    - stamp(`{"price":19.90}`)
    - stamp(`{"items":[{"id":9007199254740993}]}`)
    - stamp(`{"id":123456789012345678901234567890}`)
    - stamp(`{"name":"007","size":1e3}`)
    - stamp(`{"id":`)
  wrong:
    - code: |
        func stamp(body string) (string, error) {
        	var fields map[string]any
        	if err := json.Unmarshal([]byte(body), &fields); err != nil {
        		return "", err
        	}
        	for key, value := range fields {
        		if f, ok := value.(float64); ok && f == math.Trunc(f) && math.Abs(f) < 1<<63 {
        			fields[key] = int64(f)
        		}
        	}
        	fields["seen"] = true
        	out, err := json.Marshal(fields)
        	return string(out), err
        }
      say: Once a number has been a `float64`, its digits are gone. Stop the decoder from making floats at all.
  hints:
    - "`json.Unmarshal` has no options, but a `json.Decoder` has. `strings.NewReader` gives it something to read."
  solution: With `UseNumber`, each number stays as its original text, and `Marshal` writes that text back. Even `19.90` keeps its zero.
