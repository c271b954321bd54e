package main

import (
	"fmt"
	"image/color"
)

func main() {
	red, green, blue, _ := uint8(color.White.RGBA())
	fmt.Println(red, green, blue)
}
