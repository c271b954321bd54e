package main

import (
	"fmt"
	"math"
	"math/big"
)

func toEther(wei *big.Int) *big.Float {
	return new(big.Float).Quo(new(big.Float).SetInt(wei), big.NewFloat(math.Pow10(18)))
}

func toWei(eth float64) *big.Int {
	f := big.NewFloat(eth)
	f.Mul(f, big.NewFloat(1e18))
	n, acc := f.Int(nil)
	fmt.Println("accuracy:", acc, "prec:", f.Prec(), f.Mode())
	return n
}

func main() {
	wei, ok := new(big.Int).SetString("25893180161173005034", 10)
	if !ok {
		panic("bad number")
	}
	e := toEther(wei)
	fmt.Println(e, e.String(), e.Text('f', 18))
	fmt.Printf("%.30f %v %d\n", e, wei.IsInt64(), wei.Int64())
	fmt.Println(toWei(1.1), toWei(1234.5678))
	r := new(big.Rat).SetFrac(wei, new(big.Int).Exp(big.NewInt(10), big.NewInt(18), nil))
	fmt.Println(r, r.FloatString(18))
	var byValue big.Int
	byValue.Set(wei)
	fmt.Println(byValue.String(), byValue)
}
