package main

import "fmt"

func main() {
	balance := -8888.95
	narrow := float32(balance)
	wide := float64(narrow)
	fmt.Println(wide == balance)
}
