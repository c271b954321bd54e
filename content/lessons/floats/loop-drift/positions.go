package main

import "fmt"

func main() {
	for x := 14.0; x < 15.0; x += 0.1 {
		fmt.Println(x)
	}
}
