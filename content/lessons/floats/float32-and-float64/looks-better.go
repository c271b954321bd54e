package main

import "fmt"

func main() {
	var a, b float32 = 0.1, 0.2
	var c, d float64 = 0.1, 0.2
	fmt.Println(a+b, c+d)
	fmt.Printf("%.20f\n%.20f\n", a+b, c+d)
}
