package main

import "fmt"

func main() {
	var small int8 = -5
	fmt.Printf("%08b\n", uint8(small))

	var large int16 = -300
	fmt.Printf("%016b\n", uint16(large))
	fmt.Printf("%08b\n", uint8(large))
}
