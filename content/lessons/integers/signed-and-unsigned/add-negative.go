package main

import "fmt"

func main() {
	var level uint8 = 100
	var change int8 = -10
	level += uint8(change)
	fmt.Println(level)
}
