package main

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// charge gives a percentage of a price as a float, and as the whole cents that a method makes of it.
func charge(cents, percent int, method string) (float64, int) {
	amount := float64(cents) / 100 * (float64(percent) / 100)
	switch method {
	case "cut":
		return amount, int(amount * 100)
	case "round":
		return amount, int(math.Round(amount * 100))
	case "print":
		digits, _ := strconv.Atoi(strings.Replace(strconv.FormatFloat(amount, 'f', 2, 64), ".", "", 1))
		return amount, digits
	}
	return amount, (cents*percent + 50) / 100
}

func main() {
	var percent, chosen int
	var method string
	fmt.Scan(&percent, &method, &chosen)

	fmt.Print("wrong")
	for cents := range 2000 {
		if _, got := charge(cents, percent, method); got != (cents*percent+50)/100 {
			fmt.Print(" ", cents)
		}
	}
	fmt.Println()

	amount, got := charge(chosen, percent, method)
	exact := big.NewRat(int64(chosen*percent), 10000)
	fmt.Printf("chosen %s %s %.18f %d.%02d\n", exact.FloatString(4), exact.FloatString(2), amount, got/100, got%100)
}
