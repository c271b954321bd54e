package main

import (
	"fmt"
	"time"
)

func main() {
	timeout := 30 * time.Second
	deadline := timeout * time.Second // cause
	fmt.Println("waiting", deadline)
}
