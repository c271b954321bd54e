package main

import "fmt"

func main() {
	price, percent := 4999, 15
	discount := price * (percent / 100) // cause
	fmt.Println(price - discount)
}
