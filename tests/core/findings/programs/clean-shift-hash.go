package main

import (
	"fmt"
)

func main() {
	var h uint32 = 5381
	for _, c := range []byte("hello, world") {
		h = (h << 5) + h + uint32(c)
	}
	x := uint64(88172645463325252)
	x ^= x << 13
	x ^= x >> 7
	r := h<<5 | h>>27
	fmt.Println(h, x, r, h&-h, uint8(h&0xff))
}
