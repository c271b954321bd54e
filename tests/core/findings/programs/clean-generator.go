package main

import (
	"fmt"
)

func main() {
	state := uint64(42)
	for range 5 {
		state = state*6364136223846793005 + 1442695040888963407
		fmt.Println(state>>33, float64(state>>11)/(1<<53))
	}
}
