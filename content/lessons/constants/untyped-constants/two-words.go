package main

import (
	"fmt"
	"math/big"
)

func main() {
	const vast = 9223372036854775808543522345

	var high int64 = vast >> 64
	var low uint64 = vast & (1<<64 - 1)
	fmt.Println(high, low)

	n := big.NewInt(high)
	n.Lsh(n, 64)
	n.Add(n, new(big.Int).SetUint64(low))
	fmt.Println(n)
}
