package main

import "fmt"

func main() {
	var counter int8 = 127
	counter++
	size := -counter
	fmt.Println(counter, size)
}
