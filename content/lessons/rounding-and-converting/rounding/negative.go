package main

import "fmt"

func main() {
	cold := -2.7
	fmt.Println(cold + 0.5)
	fmt.Println(int(cold + 0.5))
}
