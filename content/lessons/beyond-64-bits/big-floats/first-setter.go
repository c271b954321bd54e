package main

import (
	"fmt"
	"math/big"
)

func main() {
	fromText, _ := new(big.Float).SetString("0.001")
	fromFloat := big.NewFloat(0.001)
	early, _ := new(big.Float).SetPrec(100).SetString("0.001")
	late := big.NewFloat(0.001).SetPrec(100)

	for _, f := range []*big.Float{fromText, fromFloat, early, late} {
		fmt.Printf("%3d %.34f\n", f.Prec(), f)
	}
}
