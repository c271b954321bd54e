package main

import (
	"fmt"
	"strconv"
)

func main() {
	n, _ := strconv.ParseInt("300", 10, 8) // cause
	fmt.Println("age", n)
}
