package main

import "fmt"

func main() {
	price, rent := 42.0, 250000.0
	house := rent * 10
	fmt.Println(price, rent, house)
}
