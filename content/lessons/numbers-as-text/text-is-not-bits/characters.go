package main

import (
	"fmt"
	"strconv"
)

func main() {
	digit := "7"[0]
	fmt.Println(int(digit), int(digit-'0'))

	n := 65
	fmt.Println(string(rune(n)), strconv.Itoa(n))
}
