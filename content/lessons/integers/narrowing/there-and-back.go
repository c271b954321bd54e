package main

import "fmt"

func main() {
	var depth int16 = 200
	small := int8(depth)
	back := int16(small)
	fmt.Println(small, back)
}
