package main

import (
	"fmt"
	"math"
)

func main() {
	price, rate := 19.99, 0.0825
	cents := int64(math.Round(price * 100))
	tax := int64(math.Round(float64(cents) * rate))
	fmt.Printf("$%d.%02d\n", (cents+tax)/100, (cents+tax)%100)
	fmt.Printf("%.2f %v\n", float64(cents)/100, float64(tax)/100)
}
