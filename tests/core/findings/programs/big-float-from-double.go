package main

import (
	"fmt"
	"math/big"
)

func main() {
	x := big.NewFloat(0.1) // cause
	x.SetPrec(200)
	fmt.Println(x.Text('f', 30))
}
