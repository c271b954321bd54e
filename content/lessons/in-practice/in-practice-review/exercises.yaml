- id: in-practice-review-lines
  kind: predict
  prompt: A till works out 10% tax in cents, first item by item and then on the total. What does it print?
  vary:
    price: { from: 15, to: 95, step: 10 }
    count: [2, 4, 6, 10]
  code: |
    tax := func(cents int) int { return (cents*10 + 50) / 100 }
    fmt.Println($count*tax($price), tax($count*$price))
  slips:
    - answer: ${$count * $price / 10} ${$count * $price / 10}
      say: The first rounds each item's half cent up before multiplying.
  hints:
    - The tax on one item is ${$price / 10.0} cents before rounding.
  solution: >-
    Each item rounds up to ${($price + 5) / 10}, making ${$count * (($price + 5) / 10)}. The total needs no rounding, and gives
    ${$count * $price / 10}. Integers make each step exact, but you still choose where to round.

- id: in-practice-review-jitter
  kind: choice
  prompt: A client should pause for a random whole number of seconds, from 1 to $most. Which does that?
  vary:
    most: { from: 3, to: 9 }
  given: >-
    spans := func(n int, f func(k int) time.Duration) bool { return f(0) == time.Second && f(n-1) == $most*time.Second }
  options:
    - text: "`time.Duration(1+rand.IntN($most)) * time.Second`"
      holds: spans($most, func(k int) time.Duration { return time.Duration(1+k) * time.Second })
      say: There are $most values, starting at 1, and the unit is applied once.
    - text: "`time.Duration(1+rand.IntN(${$most - 1})) * time.Second`"
      holds: spans($most-1, func(k int) time.Duration { return time.Duration(1+k) * time.Second })
      say: That counts the gaps, so it never pauses for $most seconds.
    - text: "`time.Second + time.Duration(rand.IntN($most))`"
      holds: spans($most, func(k int) time.Duration { return time.Second + time.Duration(k) })
      say: The random part has no unit, so it adds a few nanoseconds.
    - text: "`time.Duration(rand.IntN(${$most + 1})) * time.Second`"
      holds: spans($most+1, func(k int) time.Duration { return time.Duration(k) * time.Second })
      say: This reaches $most, but it can also be no pause at all.
  hints:
    - Work out the shortest and the longest pause of each.
  solution: Give `IntN` the number of values, add the lowest, and only then multiply by the unit.

- id: in-practice-review-cap
  kind: bits
  prompt: >-
    A small device keeps its retry delay in an `int8`. The delay starts at $first, and is doubled $times times with no cap.
    Set the bits that it then holds.
  vary:
    first: [5, 6, 7, 9, 11, 13]
    times: [4, 5]
  given: delay := int8($first); delay <<= $times
  where: delay < 0
  type: int8
  value: ${delay}
  hints:
    - $first is `${fmt.Sprintf("%08b", $first)}`. Each doubling moves the bits one place to the left.
  solution: >-
    The bits are `${fmt.Sprintf("%08b", uint8(delay))}`. A 1 has reached the sign bit, so the delay is ${delay}. A
    `time.Duration` does the same, with 64 bits.

- id: in-practice-review-parking
  kind: pick-line
  prompt: Parking costs 240 cents an hour, charged by the minute. Ninety minutes should cost 360. Which line loses the money?
  code: |
    minutes := 90
    stay := time.Duration(minutes) * time.Minute
    hours := float64(stay / time.Hour)
    cents := hours * 240
    fmt.Println(cents)
  slips:
    - answer: 2
      say: That is exactly an hour and a half.
    - answer: 4
      say: This product is exact. Look at what `hours` holds by now.
  hints:
    - A duration is an integer. What does dividing one by another give?
  solution: Line 3 divides two integers, so it gets 1 and not 1.5, before the conversion can help. Count in minutes, and multiply before dividing, as in `minutes * 240 / 60`.

- id: in-practice-review-baskets
  kind: choice
  prompt: >-
    A simulated shop draws each basket's value as `20 + 20*rand.NormFloat64()`, and replaces a negative value with 0.
    About how many baskets are worth exactly 0?
  given: share := math.Erfc(1/math.Sqrt2) / 2
  options:
    - text: Almost none
      holds: share < 0.01
      say: That would be so with redrawing. Here every negative draw becomes 0.
    - text: One in six
      holds: math.Abs(share-1.0/6) < 0.02
      say: Zero is one deviation below the mean, and about a sixth of the bell lies beyond that.
    - text: One in three
      holds: math.Abs(share-1.0/3) < 0.02
      say: A third of the draws are more than a deviation from the mean, but half of those are above it.
  hints:
    - How many standard deviations below the mean is 0?
  solution: Clamping piles the whole lower tail on 0, which is ${math.Round(share * 100)}% of the draws.

- id: in-practice-review-fee
  kind: code
  prompt: >-
    `fee` should charge for a stay at a rate in cents an hour, rounded to the nearest cent, with half a cent going up.
    Stays are whole seconds, from none to a year, and rates go up to 100000. Fix it.
  starter: |
    func fee(stay time.Duration, rate int64) int64 {
    	return int64(stay) * rate / int64(time.Hour)
    }
  reference: |
    func fee(stay time.Duration, rate int64) int64 {
    	seconds := int64(stay / time.Second)
    	return (seconds*rate + 1800) / 3600
    }
  visible: ["fee(90*time.Minute, 240)", "fee(time.Minute, 100)", "fee(720*time.Hour, 5000)"]
  hidden:
    - fee(0, 240)
    - fee(18*time.Second, 100)
    - fee(17*time.Second, 100)
    - fee(522*time.Second, 100)
    - fee(1026*time.Second, 100)
    - fee(8760*time.Hour, 100000)
  wrong:
    - code: |
        func fee(stay time.Duration, rate int64) int64 {
        	return int64(math.Round(stay.Hours() * float64(rate)))
        }
      say: In floats, an exact half cent can land just below the half. Stay in integers.
    - code: |
        func fee(stay time.Duration, rate int64) int64 {
        	return (int64(stay)*rate + int64(time.Hour)/2) / int64(time.Hour)
        }
      say: The rounding is right, but nanoseconds times the rate overflows on a long stay.
  hints:
    - The product of nanoseconds and the rate is too large. What larger unit loses nothing?
    - To round a division, add half the divisor first.
  solution: Count seconds, so that the product stays small. Multiply by the rate, add 1800, and divide by 3600.
