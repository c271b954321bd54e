- id: durations-compiles
  kind: compiles
  prompt: Look at how `n` is declared. Does this compile?
  vary:
    declaration:
      ["const n = 30", "n := 30", "var n int64 = 30", "const n int = 30", "const n = 30.0", "n := time.Duration(30)"]
  code: |
    $declaration
    fmt.Println(n * time.Second)
  compiles: It does when `n` is a `time.Duration`, or an untyped constant that can become one.
  reasons:
    - text: No, because the two sides have different types
      error: mismatched types
      say: That applies when `n` has a type of its own other than `time.Duration`. Even `int64` counts as different.
    - text: No, because the product overflows
      error: overflows
      say: Thirty seconds is nowhere near the 292 years that a duration can hold.
  hints:
    - Does `$declaration` give `n` a type? If so, which?
  solution: >-
    Both sides of `*` must have the same type. An untyped constant takes the type `time.Duration`, but an `int` or `int64`
    must be converted with `time.Duration(n)`.

- id: durations-fraction
  kind: predict
  prompt: How many milliseconds does this print?
  vary:
    whole: { from: 0, to: 9 }
    part: [25, 5, 75]
  code: |
    seconds := $whole.$part
    wait := time.Duration(seconds) * time.Second
    fmt.Println(wait.Milliseconds())
  slips:
    - answer: ${$whole.$part * 1000}
      say: That needs the multiplication to come before the conversion.
    - answer: ${($whole + 1) * 1000}
      say: A conversion to an integer type never rounds up.
  hints:
    - "`time.Duration` is an integer type. What does converting $whole.$part to it give?"
  solution: >-
    The conversion cuts $whole.$part down to $whole before the unit is applied. Write
    `time.Duration(seconds * float64(time.Second))`.

- id: durations-twice
  kind: pick-line
  prompt: This should print a deadline of 31 seconds, but prints a negative one. On which line does the value go wrong?
  code: |
    seconds := 30
    timeout := time.Duration(seconds) * time.Second
    deadline := timeout * time.Second
    deadline += time.Second
    fmt.Println(deadline)
  slips:
    - answer: 2
      say: This turns a plain count into 30 seconds, as it should.
    - answer: 4
      say: Adding two durations is fine. The value was negative already.
  hints:
    - Count how many times the 30 is multiplied by a thousand million.
  solution: >-
    Line 3 applies the unit a second time. That makes 3 × 10^19 nanoseconds, which is too much for an `int64` and wraps
    around to a negative number.

- id: durations-backoff
  kind: code
  prompt: >-
    `backoff` should return `first` doubled `attempt` times, but never more than `limit`. Both durations are positive,
    and `attempt` is from 0 to 1000. Make it right for all of those, even when `limit` is the largest duration.
  starter: |
    func backoff(first, limit time.Duration, attempt int) time.Duration {
    	return min(first<<attempt, limit)
    }
  reference: |
    func backoff(first, limit time.Duration, attempt int) time.Duration {
    	if first > limit>>attempt {
    		return limit
    	}
    	return first << attempt
    }
  visible:
    - backoff(time.Second, time.Minute, 3)
    - backoff(time.Second, time.Minute, 10)
    - backoff(time.Second, time.Minute, 34)
  hidden:
    - backoff(time.Second, time.Minute, 0)
    - backoff(time.Hour, time.Minute, 0)
    - backoff(time.Second, time.Minute, 1000)
    - backoff(time.Second, math.MaxInt64, 33)
    - backoff(time.Second, math.MaxInt64, 34)
    - backoff(time.Second, math.MaxInt64, 37)
    - backoff(1<<40+1, time.Hour, 24)
    - backoff(3, 7, 1)
  wrong:
    - code: |
        func backoff(first, limit time.Duration, attempt int) time.Duration {
        	wait := first << attempt
        	if wait <= 0 || wait > limit {
        		return limit
        	}
        	return wait
        }
      say: An overflow does not always leave a negative number. Check before the value grows.
    - code: |
        func backoff(first, limit time.Duration, attempt int) time.Duration {
        	wait := min(first, limit)
        	for range attempt {
        		wait = min(wait*2, limit)
        	}
        	return wait
        }
      say: Nearly. With a very large limit, `wait*2` overflows before `min` sees it.
  hints:
    - Halving the limit cannot overflow, but doubling the wait can.
    - In a loop, return `limit` as soon as `wait > limit/2`. Remember that `first` may be over the limit already.
  solution: >-
    Compare before you grow. `limit>>attempt` is the largest first wait that can be doubled that often and stay within
    the limit, so anything above it gives `limit`.
