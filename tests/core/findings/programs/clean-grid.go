package main

import (
	"fmt"
)

func main() {
	for i := range 6 {
		row, column := i/3, i%3
		fmt.Println(float64(row)*1.5, float64(column)*0.25, row*40)
	}
}
