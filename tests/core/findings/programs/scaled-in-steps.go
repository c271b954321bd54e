package main

import (
	"fmt"
)

func main() {
	for _, raw := range []int{100, 30000, 60000} {
		fraction := raw / 65535 // cause
		fmt.Println(fraction * 1000)
	}
}
