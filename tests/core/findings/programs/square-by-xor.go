package main

import (
	"fmt"
)

func main() {
	side := 7
	area := side ^ 2 // cause
	fmt.Println(area)
}
