package main

import (
	"fmt"
)

func main() {
	var total int32
	for _, quantity := range []int32{900000, 400000} {
		total += quantity * 4999 // cause
	}
	fmt.Println(total)
}
