package main

import (
	"fmt"
	"time"
)

const width, cell = 100, 8
const columns = width / cell

func main() {
	total := 0
	for i := range columns {
		total += i
	}
	fmt.Println(columns, total, columns*cell, time.Duration(1.5*float64(time.Second)))
}
