package main

import "fmt"

func main() {
	a, b := 0.1, 0.2
	fmt.Printf("%.20f\n", a+b)
	fmt.Printf("%.20f\n", 0.1+0.2)
	fmt.Printf("%.20f\n", 0.3)
}
