package main

import (
	"fmt"
	"time"
)

func main() {
	retries := 3
	jitter := 0.25
	delay := retries * time.Second
	delay += time.Second * jitter
	half := 0.5 * time.Nanosecond
	var hours float64 = delay / time.Hour
	time.Sleep(retries)
	fmt.Println(delay, half, hours)
}
