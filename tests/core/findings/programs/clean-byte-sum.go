package main

import (
	"fmt"
)

func main() {
	var sum uint8
	for _, b := range []byte("a packet of data") {
		sum += b
	}
	fmt.Printf("checksum %d\n", sum)
}
