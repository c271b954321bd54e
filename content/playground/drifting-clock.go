package main

import "fmt"

func main() {
	var seconds float32
	for range 36000 { // an hour, in tenths of a second
		seconds += 0.1
	}
	fmt.Println("seconds in an hour:", seconds)
}
