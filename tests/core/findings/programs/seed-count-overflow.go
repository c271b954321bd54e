package main

import (
	"fmt"
)

type farm struct{ plots, perPlot int16 }

func (f farm) total() int {
	return int(f.plots * f.perPlot) // cause
}

func main() {
	fmt.Println(farm{300, 201}.total())
}
