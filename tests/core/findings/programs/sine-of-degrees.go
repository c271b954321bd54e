package main

import (
	"fmt"
	"math"
)

func main() {
	angle := 180.0
	s := math.Sin(angle * math.Pi / 180)
	if s == 0 { // cause
		fmt.Println("flat")
	} else {
		fmt.Println("tilted")
	}
}
