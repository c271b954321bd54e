package main

import "fmt"

func main() {
	x, step := 14.0, 0.1
	x += step
	x += step
	x += step
	fmt.Println(x, x == 14.3)
}
