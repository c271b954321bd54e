- id: random-in-steps-highest
  kind: predict
  prompt: This makes so many draws that every possible value comes up. What is the highest?
  vary:
    low: [10, 20, 50, 100]
    step: [2, 5, 10, 25]
    steps: { from: 3, to: 8 }
  code: |
    highest := 0
    for range 300 {
    	highest = max(highest, $low+$step*rand.IntN($steps))
    }
    fmt.Println(highest)
  slips:
    - answer: ${$low + $step*$steps}
      say: That would need `rand.IntN($steps)` to return $steps.
  hints:
    - "`rand.IntN($steps)` has $steps possible results, and the first is 0."
  solution: The largest draw is ${$steps - 1}, which gives ${$low + $step*($steps-1)}.

- id: random-in-steps-die
  kind: choice
  prompt: Which of these rolls a fair die, with faces from 1 to 6?
  options:
    - text: "`1 + rand.IntN(6)`"
      right: true
      say: Six results, from 0 to 5, each moved up by one.
    - text: "`1 + rand.IntN(6-1)`"
      say: From 1 to 6 there are five gaps but six faces. This never rolls a 6.
    - text: "`1 + int(math.Round(rand.Float64()*5))`"
      say: Every face can come up, but 1 and 6 get half the chance of the others.
    - text: "`rand.IntN(6 + 1)`"
      say: That has seven results, and one of them is 0.
  hints:
    - List the results of each. Then ask whether they are equally likely.
  solution: Give `IntN` the number of values, and add the lowest.

- id: random-in-steps-seed
  kind: choice
  prompt: Each roll makes its own source. How many different faces do a hundred rolls show?
  code: |
    seen := map[int]bool{}
    for range 100 {
    	source := rand.New(rand.NewPCG(1, 2))
    	seen[1+source.IntN(6)] = true
    }
    fmt.Println(len(seen))
  options:
    - text: "1"
      say: Every source starts from the same seed, so each gives the same first roll.
    - text: "5"
      say: "`IntN(6)` does have six results. Look at where the source is made."
    - text: "6"
      say: One source, made before the loop, would show all six.
  hints:
    - What do two sources with the same seed have in common?
  solution: The loop takes the first number of the same sequence a hundred times. Make the source once, outside it.

- id: random-in-steps-count
  kind: code
  prompt: >-
    `choices` should say how many values there are from `low` to `high`, both included, so that its result can go to
    `rand.IntN`. The range is always a whole number of steps on paper. Fix it.
  starter: |
    func choices(low, high, step float64) int {
    	return int((high - low) / step)
    }
  reference: |
    func choices(low, high, step float64) int {
    	return int(math.Round((high-low)/step)) + 1
    }
  visible: ["choices(8, 10, 0.5)", "choices(8, 10, 0.05)", "choices(0, 0.3, 0.1)"]
  hidden:
    [
      "choices(5, 5, 0.1)",
      "choices(-1, 1, 0.25)",
      "choices(0, 0.07, 0.01)",
      "choices(0.1, 0.7, 0.2)",
      "choices(1, 1.3, 0.1)",
    ]
  wrong:
    - code: |
        func choices(low, high, step float64) int {
        	return int((high-low)/step) + 1
        }
      say: The quotient can fall just short of a whole number, and `int` then drops a step.
    - code: |
        func choices(low, high, step float64) int {
        	return int(math.Ceil((high-low)/step)) + 1
        }
      say: The quotient can also land just above a whole number, and `math.Ceil` then adds a step.
    - code: |
        func choices(low, high, step float64) int {
        	return int(math.Round((high - low) / step))
        }
      say: That counts the gaps. There is one more value than there are gaps.
  hints:
    - There are two faults. One shows in every case, and the other only in some.
    - Print `(high - low) / step` for the third case.
  solution: Round the quotient to the nearest whole number to count the gaps, and add 1 to count the values.
