package main

import (
	"fmt"
	"math"
	"strconv"
)

func main() {
	for _, text := range []string{"12.5", "twelve"} {
		x, err := strconv.ParseFloat(text, 64)
		if err != nil {
			fmt.Println("bad input")
			continue
		}
		fmt.Println(int(math.Round(x * 100)))
	}
}
