package main

import "fmt"

func main() {
	var reading uint16 = 35000
	fmt.Println(float64(reading) * float64(1000/65535))
	fmt.Println(reading * 1000 / 65535)
	fmt.Println(uint32(reading) * 1000 / 65535)
}
