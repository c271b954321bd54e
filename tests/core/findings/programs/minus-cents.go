package main

import "fmt"

func main() {
	cents := -1250
	fmt.Printf("%d.%02d\n", cents/100, cents%100) // cause
}
