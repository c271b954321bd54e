package main

import (
	"errors"
	"fmt"
	"math/big"
)

func toWei(ether string) (*big.Int, error) {
	amount, ok := new(big.Rat).SetString(ether)
	if !ok {
		return nil, errors.New("not a number")
	}
	amount.Mul(amount, big.NewRat(1e18, 1))
	if !amount.IsInt() {
		return nil, errors.New("not a whole number of wei")
	}
	return amount.Num(), nil
}

func main() {
	fmt.Println(toWei("0.001"))
	fmt.Println(toWei("0.0000000000000000015"))
	fmt.Println(toWei("1/4"))
}
