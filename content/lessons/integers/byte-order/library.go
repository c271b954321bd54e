package main

import (
	"encoding/binary"
	"fmt"
)

func main() {
	order := binary.BigEndian
	for _, port := range []int{1024, 8080, 70000} {
		wire := order.AppendUint16(nil, uint16(port))
		fmt.Println(wire, order.Uint16(wire))
	}
	fmt.Println(order.Uint16([]byte{4}))
}
