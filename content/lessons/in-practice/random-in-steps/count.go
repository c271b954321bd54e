package main

import "fmt"

func main() {
	span, step := 0.3, 0.1
	steps := int(span / step)
	fmt.Println("steps:", steps)
}
