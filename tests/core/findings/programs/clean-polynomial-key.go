package main

import (
	"fmt"
)

func main() {
	var h int32
	for _, c := range "a rather long key" {
		h = 31*h + c
	}
	fmt.Println(h)
}
