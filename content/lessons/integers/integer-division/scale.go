package main

import "fmt"

func scale(n, from, to int64) int64 {
	return (n*to + from/2) / from
}

func main() {
	fmt.Println(scale(35000, 65535, 1000))
	fmt.Println(scale(65534, 65535, 1000))
	fmt.Println(scale(-65535, 65535, 1000))
	fmt.Println(scale(1e10, 1e10, 1e9))
}
