package main

import (
	"fmt"
	"math"
	"math/big"
)

func main() {
	id := new(big.Float).SetInt64(1<<53 + 1)
	limit := big.NewFloat(1 << 53)
	fmt.Println(id.Text('f', 0), id.Cmp(limit))

	big.NewFloat(math.NaN())
}
