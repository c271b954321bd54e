package main

import (
	"fmt"
	"math"
)

func exact(n int64) bool {
	f := float64(n)
	return f < 1<<63 && int64(f) == n
}

func main() {
	fmt.Println(exact(1<<53), exact(1<<53+1))
	fmt.Println(exact(1<<60), exact(1<<60+1))
	fmt.Println(exact(math.MaxInt64))
}
