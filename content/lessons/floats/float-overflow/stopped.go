package main

import "fmt"

func main() {
	const distance, speed = 10.0, 0.0
	fmt.Println(distance / speed)
}
