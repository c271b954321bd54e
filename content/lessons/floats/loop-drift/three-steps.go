package main

import "fmt"

func main() {
	x := 14.0
	x += 0.1
	x += 0.1
	x += 0.1
	fmt.Println(x, x == 14.3)
}
