- id: loop-drift-laps
  kind: predict
  prompt: Starting from $from, ten additions of 0.1 give `${x}`. What does this print?
  vary:
    from: { from: 1, to: 70 }
    test: ["<", "<="]
  given: |
    x := $from.0
    for range 10 { x += 0.1 }
  where: (x $test $from+1) != ($from+1 $test $from+1)
  code: |
    laps := 0
    for x := $from.0; x $test ${$from + 1}; x += 0.1 {
    	laps++
    }
    fmt.Println(laps)
  slips:
    - answer: "10"
      say: That is the count on paper. After ten laps, is `${x} $test ${$from + 1}` true?
    - answer: "11"
      say: That is the count on paper. After ten laps, is `${x} $test ${$from + 1}` true?
  hints:
    - The first ten laps certainly run. Put the value from the question into the test for an eleventh.
  solution: After ten laps the test is `${x} $test ${$from + 1}`, which is ${x $test $from+1}. On paper it would be ${$from+1 $test $from+1}, so the count is off by one.

- id: loop-drift-safe-step
  kind: choice
  prompt: With which step does `for x := 0.0; x != $end; x += step` stop?
  vary:
    end: [3, 6, 9, 12]
    exact: [0.125, 0.375, 0.0625, 0.1875]
    fine: [0.025, 0.075, 0.0375]
  given: |
    stops := func(step float64) bool { x := 0.0; for x < $end { x += step }; return x == $end }
  where: "!stops(0.1) && !stops(0.2) && !stops($fine)"
  options:
    - text: $exact
      holds: stops($exact)
      say: It is a binary fraction, so every sum is exact and `x` lands on $end.
    - text: "0.1"
      holds: stops(0.1)
      say: A tenth is not exact in binary. `x` passes within a hair of $end and carries on.
    - text: "0.2"
      holds: stops(0.2)
      say: Fewer laps mean fewer roundings, but any miss is enough for `!=`.
    - text: $fine
      holds: stops($fine)
      say: It ends in 5, as binary fractions do. But it is ${$fine * 80}/80, and 80 is not a power of two.
  hints:
    - All four divide $end on paper. Which can be added without any rounding?
  solution: $exact is ${$exact * 16}/16, so its multiples are exact. The others drift, and step over $end without touching it.

- id: loop-drift-coarse-clock
  kind: number-line
  prompt: >-
    Between 2²⁰ and 2²¹, neighbouring `float32` values are 0.125 apart. A clock in that range ticks $ticks times, by
    $step each time. How far does it move?
  vary:
    step: [0.05, 0.1, 0.15, 0.2, 0.3]
    ticks: [8, 16]
  given: "moved := math.Round($step/0.125) * 0.125"
  code: |
    var clock float32 = 1 << 20
    for range $ticks {
    	clock += $step
    }
    fmt.Println(clock - 1<<20)
  marker: ${$step * $ticks}
  ticks: [0, "${$ticks / 16.0}", "${$ticks / 8}", "${$ticks * 3 / 16.0}", "${$ticks / 4}", "${$ticks * 3 / 8}"]
  slips:
    - answer: ${math.Floor($step/0.125) * 0.125 * $ticks}
      say: Each sum goes to the nearest float, which is not always the one below.
  hints:
    - Each tick moves the clock by a whole number of gaps. Which multiple of 0.125 is nearest to $step?
  solution: Every tick is rounded to ${moved}, so the clock moves by ${moved * $ticks} instead of ${$step * $ticks}. The error is the same each time, and never averages out.

- id: loop-drift-marks
  kind: code
  prompt: >-
    `marks` should list every tenth from `from` to `to`, both included, each as the float nearest to that tenth. The
    bounds are themselves tenths, and may be negative. If `to` is less than `from`, the list is empty.
  starter: |
    func marks(from, to float64) []float64 {
    	var list []float64
    	for x := from; x <= to; x += 0.1 {
    		list = append(list, x)
    	}
    	return list
    }
  reference: |
    func marks(from, to float64) []float64 {
    	var list []float64
    	last := int(math.Round(to * 10))
    	for tenths := int(math.Round(from * 10)); tenths <= last; tenths++ {
    		list = append(list, float64(tenths)/10)
    	}
    	return list
    }
  visible: ["marks(14, 14.4)", "marks(0, 0.3)"]
  hidden: ["marks(0, 0.7)", "marks(16, 17)", "marks(-0.3, 0.2)", "marks(0.1, 0.4)", "marks(2.3, 2.3)", "marks(1, 0.9)"]
  wrong:
    - code: |
        func marks(from, to float64) []float64 {
        	var list []float64
        	for i := range int(math.Round((to-from)*10)) + 1 {
        		list = append(list, from+float64(i)*0.1)
        	}
        	return list
        }
      say: The count is right and nothing drifts, but 0.1 is already rounded, so some of its multiples miss the nearest float.
    - code: |
        func marks(from, to float64) []float64 {
        	var list []float64
        	for i := range int(math.Round((to-from)*10)) + 1 {
        		list = append(list, from+float64(i)/10)
        	}
        	return list
        }
      say: Adding `from` rounds a second time, so 0.1 and two tenths is not 0.3. Add while you are still in whole tenths.
    - code: |
        func marks(from, to float64) []float64 {
        	var list []float64
        	for x := from; x <= to+1e-9; x += 0.1 {
        		list = append(list, x)
        	}
        	return list
        }
      say: The allowance mends the number of marks. The marks themselves still drift.
  hints:
    - Turn both bounds into whole tenths, and loop over those.
    - Make each mark with one division, `float64(tenths) / 10`.
  solution: Round the bounds to whole tenths and count between them with an integer. One division of two exact numbers always gives the nearest float.
