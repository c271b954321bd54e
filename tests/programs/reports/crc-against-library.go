package main

import (
	"fmt"
	"hash/crc32"
	"hash/fnv"
)

var table = func() (t [256]uint32) {
	for i := range t {
		c := uint32(i)
		for range 8 {
			c = c>>1 ^ 0xEDB88320&-(c&1)
		}
		t[i] = c
	}
	return
}()

func main() {
	msg := []byte("123456789")
	crc := ^uint32(0)
	mine := uint64(14695981039346656037)
	for _, b := range msg {
		crc = table[byte(crc)^b] ^ crc>>8
		mine = (mine ^ uint64(b)) * 1099511628211
	}
	fmt.Printf("%08X %08X\n", ^crc, crc32.ChecksumIEEE(msg))
	h := fnv.New64a()
	h.Write(msg)
	fmt.Println(mine, h.Sum64(), int64(mine)%10)
}
