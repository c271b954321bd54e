package main

import "fmt"

func main() {
	const vast = 9223372036854775808543522345
	var rough float64 = vast
	var top int64 = vast >> 64
	whole := vast
	fmt.Println(rough, top, whole)
}
