package main

import (
	"fmt"
	"math/big"
)

func main() {
	for _, bits := range []uint{53, 64, 113} {
		x := new(big.Float).SetPrec(bits)
		x.SetString("4.9999999999999999999")
		fmt.Print(x.Cmp(big.NewFloat(5)) == 0, " ")
	}
}
