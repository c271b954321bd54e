package main

import (
	"fmt"
	"math"
)

func main() {
	price := 2.675
	fmt.Printf("%.2f\n", price)
	fmt.Println(math.Round(price*100) / 100)
}
