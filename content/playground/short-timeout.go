package main

import (
	"fmt"
	"time"
)

func main() {
	seconds := 2.5
	timeout := time.Duration(seconds) * time.Second
	fmt.Println("timeout:", timeout)
}
