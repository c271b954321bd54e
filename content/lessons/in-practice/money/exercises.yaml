- id: money-missing-cents
  kind: predict
  prompt: A bill in cents is split evenly, and the shares are collected. How many cents are missing?
  vary:
    total: { from: 1000, to: 9900, step: 100 }
    people: [3, 6, 7, 9]
  where: $total%$people != 0
  code: |
    total, people := $total, $people
    share := total / people
    fmt.Println(total - share*people)
  slips:
    - answer: 0
      say: That needs the division to come out exactly. Integer division drops the remainder.
    - answer: ${$total / $people}
      say: That is one share. The program prints what the shares leave unpaid.
  hints:
    - Each share is `${$total / $people}` cents.
  solution: >-
    The shares come to ${$total / $people * $people}, which leaves ${$total % $people}. That is `total % people`, the
    number of people who must pay one cent more.

- id: money-refund
  kind: predict
  prompt: This works out 10% tax on a sale, in cents, and then on its refund. What does it print?
  vary:
    cents: { from: 105, to: 995, step: 10 }
  code: |
    tax := func(cents int) int { return (cents*10 + 50) / 100 }
    fmt.Println(tax($cents), tax(-$cents))
  slips:
    - answer: ${($cents + 5) / 10} -${($cents + 5) / 10}
      say: That is what the books need. But adding 50 moves a negative amount toward zero.
    - answer: ${$cents / 10} -${$cents / 10}
      say: For the sale, adding 50 carries the half cent up to the next whole one.
  hints:
    - For the refund, the division is `${-$cents*10 + 50} / 100`.
  solution: >-
    The sale gives ${($cents*10 + 50) / 100} and the refund ${(-$cents*10 + 50) / 100}, so the shop keeps a cent. Subtract
    the 50 when the amount is negative.

- id: money-exact-rate
  kind: choice
  prompt: Which of these holds a rate of exactly 7%?
  options:
    - text: '`new(big.Rat).SetString("0.07")`'
      holds: func() bool { r, _ := new(big.Rat).SetString("0.07"); return r.Cmp(big.NewRat(7, 100)) == 0 }()
      say: The decimal digits go straight into a fraction, 7/100.
    - text: "`new(big.Rat).SetFloat64(0.07)`"
      holds: new(big.Rat).SetFloat64(0.07).Cmp(big.NewRat(7, 100)) == 0
      say: The argument is rounded to a float first, and the fraction is an exact copy of that error.
    - text: "`float64(7) / 100`"
      holds: new(big.Rat).SetFloat64(float64(7)/100).Cmp(big.NewRat(7, 100)) == 0
      say: It prints as 0.07, but it is only the float nearest to that.
    - text: "`big.NewRat(7/100, 1)`"
      holds: big.NewRat(7/100, 1).Cmp(big.NewRat(7, 100)) == 0
      say: "`7/100` is an integer division, so this is 0."
  hints:
    - Which of them never passes through a float or an integer division?
  solution: Make a `big.Rat` from text, or from two integers as in `big.NewRat(7, 100)`.

- id: money-format
  kind: code
  prompt: >-
    `format` should show an amount in cents with two decimals, as in `12.05` or `-0.40`. Fix it for every amount up to
    10^18 cents, of either sign.
  starter: |
    func format(cents int64) string {
    	return fmt.Sprintf("%d.%d", cents/100, cents%100)
    }
  reference: |
    func format(cents int64) string {
    	sign := ""
    	if cents < 0 {
    		sign, cents = "-", -cents
    	}
    	return fmt.Sprintf("%s%d.%02d", sign, cents/100, cents%100)
    }
  visible: [format(1999), format(1205), format(-250)]
  hidden:
    [format(0), format(7), format(-40), format(-1), format(-100), format(9007199254740993), format(-999999999999999999)]
  wrong:
    - code: |
        func format(cents int64) string {
        	return fmt.Sprintf("%.2f", float64(cents)/100)
        }
      say: A float64 cannot hold every cent of a very large amount. Stay in integers.
    - code: |
        func format(cents int64) string {
        	return fmt.Sprintf("%d.%02d", cents/100, max(cents%100, -cents%100))
        }
      say: Between -1.00 and 0 the whole part is 0, and an integer 0 has no sign to print.
  hints:
    - "`%02d` pads with a zero."
    - For a negative amount, both `/` and `%` give results at or below zero. Deal with the sign first.
  solution: Set the sign aside, and make the amount positive. Then print `cents/100`, a point, and `cents%100` with `%02d`.

- id: money-split
  kind: code
  prompt: >-
    Fix `split` so that the shares always add up to the total, and differ by at most a cent. The first people in the list
    take the extra cents. A negative total is a refund, and must mirror the charge. There is at least one person.
  starter: |
    func split(total, people int) []int {
    	shares := make([]int, people)
    	for i := range shares {
    		shares[i] = total / people
    	}
    	return shares
    }
  reference: |
    func split(total, people int) []int {
    	shares := make([]int, people)
    	spare := total % people
    	for i := range shares {
    		shares[i] = total / people
    		if i < spare {
    			shares[i]++
    		} else if i < -spare {
    			shares[i]--
    		}
    	}
    	return shares
    }
  visible: ["split(900, 3)", "split(1000, 3)", "split(-1000, 3)"]
  hidden: ["split(1001, 3)", "split(2, 5)", "split(0, 2)", "split(-2, 5)", "split(-1004, 6)", "split(77, 1)"]
  wrong:
    - code: |
        func split(total, people int) []int {
        	shares := make([]int, people)
        	for i := range shares {
        		shares[i] = total / people
        	}
        	shares[0] += total % people
        	return shares
        }
      say: That adds up, but one person takes all the spare cents. Hand them out one each.
    - code: |
        func split(total, people int) []int {
        	shares := make([]int, people)
        	for i := range shares {
        		shares[i] = total / people
        		if i < total%people {
        			shares[i]++
        		}
        	}
        	return shares
        }
      say: The remainder of a negative total is negative, so nobody gets the spare cents of a refund.
  hints:
    - "`total % people` is the number of spare cents, and has the sign of `total`."
  solution: Give everyone `total / people`. Then move the first few shares one cent further from zero, one for each spare cent.
