package main

import "fmt"

func main() {
	for _, n := range []int32{-1, 1, -64} {
		z := uint32((n << 1) ^ (n >> 31))
		back := int32(z>>1) ^ -int32(z&1)
		fmt.Println(z, back)
	}
}
