package main

import "fmt"

func main() {
	price := 19.99
	cents := int(price * 100)
	fmt.Println("price:", price)
	fmt.Println("cents:", cents)
}
