package main

import "fmt"

func main() {
	reading := 853784574674.238
	wide := int32(reading)
	fmt.Println(wide, int8(wide))
}
