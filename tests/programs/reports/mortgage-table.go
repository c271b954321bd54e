package main

import (
	"fmt"
	"math"
	"os"
	"text/tabwriter"
)

func payment(principal, annual float64, months int) float64 {
	r := annual / 12
	return principal * r / (1 - math.Pow(1+r, -float64(months)))
}

func main() {
	balance := 250000.0
	p := payment(balance, 0.0675, 360)
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight|tabwriter.Debug)
	fmt.Fprintln(w, "month\tinterest\tprincipal\tbalance\t")
	for m := 1; m <= 360; m++ {
		interest := balance * 0.0675 / 12
		balance -= p - interest
		if m%60 == 0 {
			fmt.Fprintf(w, "%d\t%.2f\t%.2f\t%.2f\t\n", m, interest, p-interest, balance)
		}
	}
	w.Flush()
	fmt.Println("why is this not zero?", balance)
}
