package main

import "fmt"

func main() {
	var flags uint32
	bit := 40
	flags |= 1 << bit // cause
	fmt.Println(flags != 0)
}
