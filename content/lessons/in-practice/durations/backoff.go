package main

import (
	"fmt"
	"time"
)

func main() {
	for _, attempt := range []int{5, 33, 34, 55} {
		wait := time.Second << attempt
		fmt.Println(attempt, min(wait, time.Minute))
	}
}
