package main

import "fmt"

func main() {
	var low uint64 = 0x7fffffffffffffff
	high := low + 1
	fmt.Println(int64(low), int64(high))
	fmt.Println(low < high, int64(low) < int64(high))
}
