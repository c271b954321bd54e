package main

import "fmt"

func main() {
	hi, lo := byte(0xFF), byte(0x38)
	temp := int16(uint16(hi)<<8 | uint16(lo))
	fmt.Printf("%.1f\n", float64(temp)/10)
}
