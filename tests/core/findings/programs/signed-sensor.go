package main

import "fmt"

func main() {
	raw := []byte{0xFF, 0x38}
	sum := raw[0] + raw[1] // cause
	fmt.Println(sum / 2)
}
