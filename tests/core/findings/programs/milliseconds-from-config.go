package main

import (
	"fmt"
	"time"
)

func main() {
	millis := 2500
	wait := time.Duration(millis/1000) * time.Second // cause
	fmt.Println(wait)
}
