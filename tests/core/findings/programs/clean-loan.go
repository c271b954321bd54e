package main

import (
	"fmt"
	"math"
)

func main() {
	balance, rate := 250000.0, 0.045/12
	payment := balance * rate / (1 - math.Pow(1+rate, -360))
	for month := 1; month <= 360; month++ {
		balance += balance*rate - payment
		if month%120 == 0 {
			fmt.Printf("%d %.2f %.2f\n", month, payment, math.Abs(balance))
		}
	}
}
