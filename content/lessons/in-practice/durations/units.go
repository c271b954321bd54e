package main

import (
	"fmt"
	"time"
)

func main() {
	timeout := 5 * time.Second
	fmt.Println(int64(timeout))
	timeout = timeout * time.Second
	fmt.Println(int64(timeout))
}
