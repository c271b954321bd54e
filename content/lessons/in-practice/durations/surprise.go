package main

import (
	"fmt"
	"time"
)

func main() {
	timeout := 5 * time.Second
	fmt.Println(timeout * time.Second)
}
