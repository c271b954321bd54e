package main

import (
	"fmt"
	"math/big"
)

func main() {
	const reply = "0x0000d3c21bcecceda1000000"

	fmt.Println(new(big.Int).SetString(reply, 0))
	fmt.Println(new(big.Int).SetString(reply, 16))

	wei := new(big.Int)
	_, err := fmt.Sscan(reply, wei)
	fmt.Println(wei, err)
}
