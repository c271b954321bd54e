package main

import (
	"fmt"
	"hash/fnv"
)

func main() {
	h := fnv.New64a()
	h.Write([]byte("order-1"))
	key := int(h.Sum64()) // cause
	partition := key % 12
	fmt.Println("partition", partition)
}
