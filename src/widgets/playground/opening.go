package main

import "fmt"

func main() {
	price := 19.99
	cents := int(price * 100)
	fmt.Println("cents:", cents)

	var level uint8 = 200
	level += 100
	fmt.Println("level:", level)
}
