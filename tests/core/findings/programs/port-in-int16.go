package main

import (
	"fmt"
	"strconv"
)

func main() {
	port := 50000
	short := int16(port) // cause
	fmt.Println("port " + strconv.Itoa(int(short)))
}
