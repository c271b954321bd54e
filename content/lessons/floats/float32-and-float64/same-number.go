package main

import "fmt"

func main() {
	narrow := float32(-8888.95)
	fmt.Printf("%.12f\n", narrow)
	fmt.Printf("%.12f\n", float64(narrow))
}
