package main

import "fmt"

func main() {
	wire := []byte{4, 0}
	port := int(wire[0]<<8 + wire[1])
	fmt.Println(port)
}
