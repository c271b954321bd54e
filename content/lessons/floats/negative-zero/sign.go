package main

import "fmt"

func main() {
	below := -20.0
	celsius := below * (5 / 9)
	fmt.Println(celsius, celsius == 0)
}
