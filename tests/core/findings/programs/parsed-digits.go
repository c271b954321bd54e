package main

import (
	"fmt"
)

func main() {
	var n int32
	for _, c := range "98765432101" {
		n = n*10 + (c - '0') // cause
	}
	fmt.Println(n)
}
