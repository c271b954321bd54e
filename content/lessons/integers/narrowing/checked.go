package main

import "fmt"

func main() {
	for _, n := range []int32{200, 300, -1} {
		fits := int32(uint8(n)) == n
		clamped := uint8(min(max(n, 0), 255))
		fmt.Println(uint8(n), fits, clamped)
	}
}
