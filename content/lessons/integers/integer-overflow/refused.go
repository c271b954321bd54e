package main

import (
	"fmt"
	"math"
)

func main() {
	var counter int64 = math.MaxInt64 + 1
	fmt.Println(counter)
}
