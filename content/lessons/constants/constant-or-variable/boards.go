package main

import "fmt"

const board = 10.1

func total(length float64, pieces int) float64 {
	return length * float64(pieces)
}

func main() {
	length := board
	fmt.Println(length == board)
	fmt.Println(total(length, 3) == board*3)
	fmt.Println(total(length, 3), board*3)
}
