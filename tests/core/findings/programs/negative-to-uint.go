package main

import (
	"fmt"
)

func main() {
	level := -3.0
	fmt.Println(uint32(level)) // cause
}
