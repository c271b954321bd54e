package main

import (
	"fmt"
	"math"
	"math/big"
)

func main() {
	var n int64 = 94906267*94906267 - 1
	fmt.Println(int64(math.Sqrt(float64(n))))
	fmt.Println(new(big.Int).Sqrt(big.NewInt(n)))
}
