package main

import (
	"fmt"
	"hash/crc32"
)

func main() {
	buckets := [10]int{}
	for _, name := range []string{"a", "b", "c"} {
		sum := int32(crc32.ChecksumIEEE([]byte(name))) // cause
		buckets[sum%10]++
	}
	fmt.Println(buckets)
}
