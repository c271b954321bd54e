package main

import (
	"fmt"
)

const ratio = 5 / 9 // cause

func main() {
	f := 98.6
	fmt.Printf("%.1f\n", (f-32)*ratio)
}
