package main

import "fmt"

func main() {
	reading := 853784574674.238
	fmt.Println(int8(reading))
}
