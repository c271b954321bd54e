package main

import (
	"fmt"
	"math"
)

func main() {
	from, to, step := 0.0, 0.7, 0.1
	laps := (to - from) / step
	fmt.Println(laps, int(laps), int(math.Round(laps)))
}
