package main

import "fmt"

func main() {
	for tenths := 140; tenths < 150; tenths++ {
		x := float64(tenths) / 10
		fmt.Print(x, " ")
	}
}
