package main

import (
	"fmt"
)

func main() {
	const m = 10000000019
	result, base := int64(1), int64(7)
	for e := 1000; e > 0; e >>= 1 {
		if e&1 == 1 {
			result = result * base % m
		}
		base = base * base % m // cause
	}
	fmt.Println(result)
}
