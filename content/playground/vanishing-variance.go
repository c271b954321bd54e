package main

import "fmt"

func main() {
	var sum, squares float64
	for _, x := range []float64{1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16} {
		sum += x
		squares += x * x
	}
	mean := sum / 4
	fmt.Println("variance:", squares/4-mean*mean)
}
