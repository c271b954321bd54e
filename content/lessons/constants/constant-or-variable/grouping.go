package main

import "fmt"

func main() {
	const rate = 0.1
	amount := 11.0

	fmt.Println(amount * rate * 3)
	fmt.Println(amount * (rate * 3))
}
