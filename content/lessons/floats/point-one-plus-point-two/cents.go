package main

import "fmt"

func main() {
	a, b := 10, 20 // cents
	fmt.Println(a+b == 30)
}
