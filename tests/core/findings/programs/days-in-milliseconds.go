package main

import (
	"fmt"
	"time"
)

func main() {
	var days int32 = 30
	hours := days * 24
	millis := int64(hours * 3600 * 1000) // cause
	fmt.Println(time.Duration(millis) * time.Millisecond)
}
