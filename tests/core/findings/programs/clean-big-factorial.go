package main

import (
	"fmt"
	"math/big"
)

func main() {
	f := big.NewInt(1)
	for i := int64(2); i <= 25; i++ {
		f.Mul(f, big.NewInt(i))
	}
	if f.IsInt64() {
		fmt.Println(f.Int64())
	} else {
		fmt.Println(f)
	}
}
