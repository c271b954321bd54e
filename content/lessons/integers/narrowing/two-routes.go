package main

import "fmt"

func main() {
	var raw uint8 = 0xfb
	fmt.Println(int32(raw))
	fmt.Println(int32(int8(raw)))
}
