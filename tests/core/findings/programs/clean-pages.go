package main

import (
	"fmt"
)

func main() {
	items, size := 47, 10
	pages := (items + size - 1) / size
	fmt.Printf("%d pages, %.1f%% full, %d slots\n", pages, float64(items)/float64(pages*size)*100, items/size*size)
}
