package main

import (
	"fmt"
	"image/color"
)

func rgb8(r, g, b, _ uint32) (uint8, uint8, uint8) {
	return uint8(r >> 8), uint8(g >> 8), uint8(b >> 8)
}

func main() {
	pixel := color.RGBA64{0xff00, 0x8001, 0x1234, 0xffff}
	fmt.Println(rgb8(pixel.RGBA()))

	glass := color.NRGBA{R: 255, A: 128}
	fmt.Println(rgb8(glass.RGBA()))
}
