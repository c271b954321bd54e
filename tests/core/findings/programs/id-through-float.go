package main

import (
	"fmt"
)

func main() {
	var id int64 = 9007199254740993
	var held any = float64(id) // cause
	if f, ok := held.(float64); ok {
		fmt.Println(int64(f))
	}
}
