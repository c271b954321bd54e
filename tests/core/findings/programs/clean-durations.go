package main

import (
	"fmt"
	"time"
)

func main() {
	n := 30
	wait := time.Duration(n) * time.Second
	fmt.Println(wait, wait/time.Duration(n), time.Duration(n)*time.Nanosecond, wait.Round(time.Second), 5*time.Nanosecond)
	fmt.Printf("%d minutes\n", time.Hour/time.Minute)
}
