package main

import (
	"fmt"
	"math"
)

func main() {
	var counter int64 = math.MaxInt64
	fmt.Println(counter)
	counter++
	fmt.Println(counter)
}
