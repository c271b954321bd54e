package main

import "fmt"

func main() {
	var port uint16 = 8080
	high, low := byte(port>>8), byte(port)
	back := uint16(high)<<8 | uint16(low)
	fmt.Println(high, low, back)
}
