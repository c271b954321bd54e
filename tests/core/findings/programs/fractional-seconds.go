package main

import (
	"fmt"
	"time"
)

func main() {
	seconds := 1.5
	wait := time.Duration(seconds) * time.Second // cause
	fmt.Println(wait)
}
