package main

import (
	"fmt"
	"time"
)

func main() {
	timeout := 30
	wait := time.Duration(timeout) // cause
	fmt.Println("waiting", wait)
}
