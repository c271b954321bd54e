package main

import "fmt"

func main() {
	posts := 0
	for x := 14.0; x < 15.0; x += 0.1 {
		posts++
	}
	fmt.Println(posts)
}
