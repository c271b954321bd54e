- id: truncated-normal-clamp
  kind: number-line
  prompt: "`z` is a draw from `NormFloat64`. The marker shows it scaled and shifted. Where does it end up?"
  vary:
    z: [-3, -2.5, -2, -1.5, 1.5, 2, 2.5, 3]
  code: |
    z := float64($z)
    x := 10 + 2*z
    fmt.Println(min(max(x, 8), 12))
  marker: ${10 + 2*($z)}
  ticks: [4, 6, 8, 10, 12, 14, 16]
  slips:
    - answer: 10
      say: Clamping does not send a stray back to the mean. It moves it as little as it can.
  hints:
    - "`x` is ${10 + 2*($z)}. Work out `max` first, and then `min`."
  solution: >-
    ${10 + 2*($z)} is out of range, so it becomes ${min(max(10 + 2*($z), 8), 12)}, as does every other draw beyond that
    bound.

- id: truncated-normal-scale
  kind: choice
  prompt: "`z` comes from `NormFloat64`. Which gives heights with a mean of $mean and a standard deviation of $spread?"
  vary:
    mean: { from: 160, to: 180, step: 5 }
    spread: { from: 6, to: 9 }
  given: fits := func(f func(z float64) float64) bool { return f(0) == $mean && f(1)-f(0) == $spread }
  options:
    - text: "`$mean + $spread*z`"
      holds: fits(func(z float64) float64 { return $mean + $spread*z })
      say: Multiplying sets the spread, and adding moves the centre.
    - text: "`($mean + $spread) * z`"
      holds: fits(func(z float64) float64 { return ($mean + $spread) * z })
      say: This is still centred on 0, so half the heights are negative.
    - text: "`$spread * (z + $mean)`"
      holds: fits(func(z float64) float64 { return $spread * (z + $mean) })
      say: The spread is right, but the mean has been multiplied too.
    - text: "`${$mean - $spread} + ${2 * $spread}*z`"
      holds: fits(func(z float64) float64 { return $mean - $spread + 2*$spread*z })
      say: That is how to stretch `Float64`, which runs from 0 to 1. A normal draw is centred on 0 and has no ends.
  hints:
    - What should a draw of 0 become? And a draw of 1?
  solution: A draw of 0 must give $mean, and each 1 in the draw must add $spread. About one height in six is still above ${$mean + $spread}.

- id: truncated-normal-cost
  kind: choice
  prompt: >-
    A loop redraws `NormFloat64` until the result is above 2. About 95% of draws lie between -2 and 2. Roughly how many
    draws does one result cost?
  given: cost := 2 / math.Erfc(2/math.Sqrt2)
  options:
    - text: About 1
      holds: math.Abs(cost/1-1) < 0.2
      say: That is the cost of a value between -2 and 2. This loop throws all of those away.
    - text: About 20
      holds: math.Abs(cost/20-1) < 0.2
      say: One draw in 20 is outside, but half of those are below -2.
    - text: About 40
      holds: math.Abs(cost/40-1) < 0.2
      say: Half of the remaining 5% are above 2, and that is one in 40.
    - text: It never finishes
      holds: math.IsInf(cost, 1)
      say: Draws do go beyond two deviations, only not often.
  hints:
    - The bell is symmetric. What share of it is above 2?
  solution: The cost is 1 divided by the share that is kept. More exactly, it is ${math.Round(cost)} draws.

- id: truncated-normal-redraw
  kind: code
  prompt: >-
    `within` clamps. Make it call `draw` until a value is at least `low` and below `high`, and return that value and
    `true`. After 100 misses it must give up and return `false`. In the tests, `replay` gives its values in turn, round
    and round, and `after(n, x)` gives -1 for n draws and then x.
  support: |
    func replay(values ...float64) func() float64 {
    	next := -1
    	return func() float64 {
    		next++
    		return values[next%len(values)]
    	}
    }

    func after(misses int, x float64) func() float64 {
    	return replay(append(slices.Repeat([]float64{-1}, misses), x)...)
    }
  starter: |
    func within(draw func() float64, low, high float64) (float64, bool) {
    	return min(max(draw(), low), high), true
    }
  reference: |
    func within(draw func() float64, low, high float64) (float64, bool) {
    	for range 100 {
    		if x := draw(); low <= x && x < high {
    			return x, true
    		}
    	}
    	return 0, false
    }
  visible: ["within(replay(7), 5, 15)", "within(replay(18, 12), 5, 15)", "within(replay(1, 2), 5, 15)"]
  hidden:
    - within(replay(18, 2, 21, 9), 5, 15)
    - within(replay(15, 5), 5, 15)
    - within(replay(10), 15, 5)
    - within(replay(10), math.NaN(), 15)
    - within(after(99, 8), 5, 15)
    - within(after(100, 8), 5, 15)
  wrong:
    - code: |
        func within(draw func() float64, low, high float64) (float64, bool) {
        	x := draw()
        	if x < low || x >= high {
        		x = draw()
        	}
        	return x, low <= x && x < high
        }
      say: The second draw can miss as well. Keep going.
    - code: |
        func within(draw func() float64, low, high float64) (float64, bool) {
        	for range 100 {
        		x := draw()
        		if x < low || x >= high {
        			continue
        		}
        		return x, true
        	}
        	return 0, false
        }
      say: Every comparison with NaN is false, so a NaN bound rejects nothing. Test for being inside, not for being outside.
  hints:
    - Call `draw` once in each round of the loop, and keep the result in a variable.
  solution: Loop at most 100 times, and return the first value for which `low <= x && x < high`. Swapped or NaN bounds then match nothing.
