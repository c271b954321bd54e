package main

import "fmt"

func main() {
	fmt.Println(1e1232 + 1 - 1e1232)
	fmt.Println(1e1233 + 1 - 1e1233)
}
