package main

import "fmt"

func main() {
	refund := -4.5
	returned := 0
	fmt.Println(refund * float64(returned))
}
