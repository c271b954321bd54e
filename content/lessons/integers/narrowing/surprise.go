package main

import (
	"fmt"
	"image/color"
)

func main() {
	pixel := color.RGBA64{R: 0xff00, A: 0xffff}
	red, _, _, _ := pixel.RGBA()
	fmt.Println(red, uint8(red))
}
