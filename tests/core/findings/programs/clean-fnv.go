package main

import (
	"fmt"
)

func main() {
	h := uint32(2166136261)
	for _, c := range []byte("gopher") {
		h ^= uint32(c)
		h *= 16777619
	}
	fmt.Println(h, h%16)
}
