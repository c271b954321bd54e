package main

import (
	"fmt"
	"time"
)

func main() {
	start := time.Now()
	time.Sleep(5) // cause
	fmt.Println(time.Since(start) >= time.Second)
}
