package main

import (
	"fmt"
)

func main() {
	latitude := 52.5200066
	stored := float32(latitude) // cause
	fmt.Printf("%.7f\n", stored)
}
