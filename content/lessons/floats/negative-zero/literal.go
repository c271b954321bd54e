package main

import (
	"fmt"
	"math"
)

func main() {
	zero := 0.0
	fmt.Println(-0.0, -zero, math.Copysign(0, -1))
}
