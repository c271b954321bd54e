package main

import (
	"fmt"
)

func main() {
	before, after := 0.0, 12.0
	growth := (after - before) / before * 100 // cause
	fmt.Printf("growth: %.1f%%\n", growth)
}
