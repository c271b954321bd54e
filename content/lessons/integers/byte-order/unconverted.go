package main

import "fmt"

func main() {
	port := 1024
	wire := []byte{port >> 8, port & 255}
	fmt.Println(wire)
}
