package main

import (
	"fmt"
	"strconv"
)

func main() {
	v, err := strconv.ParseFloat("16777217", 32) // cause
	if err != nil {
		panic(err)
	}
	fmt.Println(int(v))
}
