package main

import (
	"fmt"
	"math/big"
)

func main() {
	third, _ := big.NewRat(1, 3).Float64()
	tenth, _ := big.NewRat(1, 10).Float64()
	fmt.Println(third, tenth)
}
