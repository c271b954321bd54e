package main

import (
	"fmt"
	"time"
)

func main() {
	delay := time.Second
	for range 40 {
		delay *= 2 // cause
	}
	fmt.Println(delay)
}
