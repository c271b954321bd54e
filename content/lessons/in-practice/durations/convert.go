package main

import (
	"fmt"
	"time"
)

func main() {
	var millis int32 = 250
	fmt.Println(time.Duration(millis) * time.Millisecond)

	seconds := 1.5
	fmt.Println(time.Duration(seconds) * time.Second)
	fmt.Println(time.Duration(seconds * float64(time.Second)))
}
