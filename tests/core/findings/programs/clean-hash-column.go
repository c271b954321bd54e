package main

import (
	"fmt"
	"hash/fnv"
)

func main() {
	h := fnv.New64a()
	h.Write([]byte("order-1"))
	stored := int64(h.Sum64())
	fmt.Println(uint64(stored) == h.Sum64())
}
