package main

import "fmt"

func main() {
	n := -26
	fmt.Println(string("0123456789abcdef"[n%16])) // cause
}
