package main

import (
	"fmt"
	"math/big"
)

func main() {
	x := new(big.Float).SetPrec(200).SetFloat64(0.5)
	fmt.Println(new(big.Float).Sqrt(x).Text('f', 40))
}
