package main

import (
	"fmt"
	"math/big"
)

func root(x *big.Rat, digits uint) *big.Rat {
	precision := digits*10/3 + 16
	f := new(big.Float).SetPrec(precision).SetRat(x)
	near, _ := f.Sqrt(f).Rat(nil)
	return near
}

func main() {
	third := big.NewRat(1, 3)
	r := root(third, 30)
	fmt.Println(r.FloatString(30))

	square := new(big.Rat).Mul(r, r)
	fmt.Println(square.Cmp(third) == 0)
	fmt.Println(root(big.NewRat(-1, 3), 30))
}
