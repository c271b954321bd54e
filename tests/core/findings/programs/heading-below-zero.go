package main

import (
	"fmt"
	"math"
)

func main() {
	heading := 10.0
	heading = math.Mod(heading-45, 360) // cause
	fmt.Println("heading", heading)
}
