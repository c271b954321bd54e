package main

import (
	"fmt"
	"time"
)

func main() {
	factor := 0.5
	pause := time.Second * time.Duration(factor) // cause
	time.Sleep(pause)
	fmt.Println("done after", pause)
}
