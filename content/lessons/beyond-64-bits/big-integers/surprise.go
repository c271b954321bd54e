package main

import (
	"fmt"
	"strconv"
)

func main() {
	const balance = "d3c21bcecceda1000000"
	wei, _ := strconv.ParseUint(balance, 16, 64)
	fmt.Println(wei)
}
