package main

import (
	"fmt"
	"time"
)

func main() {
	var millis int32 = 250
	fmt.Println(250 * time.Millisecond)
	fmt.Println(millis * time.Millisecond)
}
