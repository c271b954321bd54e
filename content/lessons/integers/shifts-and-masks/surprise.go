package main

import "fmt"

func main() {
	var one uint8 = 1
	fmt.Println(one<<7, one<<8, one<<9)
}
