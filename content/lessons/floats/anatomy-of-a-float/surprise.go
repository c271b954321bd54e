package main

import "fmt"

func main() {
	short, long := 0.1, 0.109375
	fmt.Printf("%.18f\n", short)
	fmt.Printf("%.18f\n", long)
}
