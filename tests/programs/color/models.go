package main

import (
	"fmt"
	"image/color"
)

// glare breaks the rule that no channel exceeds alpha or 16 bits.
type glare uint32

func (g glare) RGBA() (_, _, _, _ uint32) { return uint32(g), uint32(g) / 3, 0xffff, uint32(g) >> 9 }

func main() {
	models := []color.Model{
		color.RGBAModel, color.RGBA64Model, color.NRGBAModel, color.NRGBA64Model, color.AlphaModel, color.Alpha16Model,
		color.GrayModel, color.Gray16Model, color.YCbCrModel, color.NYCbCrAModel, color.CMYKModel,
	}
	palette := color.Palette{color.Black, color.White, color.Transparent, color.RGBA{R: 255, A: 255}, color.Gray{128}}
	for _, c := range []color.Color{
		color.RGBA{200, 100, 50, 128}, color.RGBA64{1, 2, 3, 4}, color.NRGBA{255, 128, 1, 77}, color.NRGBA64{65535, 9, 300, 40000},
		color.Alpha{3}, color.Opaque, color.Gray{200}, color.YCbCr{255, 0, 255}, color.NYCbCrA{color.YCbCr{90, 240, 16}, 99},
		color.CMYK{10, 200, 255, 30}, glare(400), glare(0xfedcba98),
	} {
		r, g, b, a := c.RGBA()
		fmt.Printf("%#v %d %d %d %d %d %v", c, r, g, b, a, palette.Index(c), palette.Convert(c))
		for _, model := range models {
			fmt.Print(" ", model.Convert(c))
		}
		fmt.Println()
	}
	var hash uint32
	for i := range uint32(4096) {
		x, y, z := uint8(i&15*17), uint8(i>>4&15*17), uint8(i>>8*17)
		luma, cb, cr := color.RGBToYCbCr(x, y, z)
		r, g, b := color.YCbCrToRGB(x, y, z)
		cyan, magenta, yellow, black := color.RGBToCMYK(x, y, z)
		r2, g2, b2 := color.CMYKToRGB(x, y, z, uint8(i*7))
		for _, part := range []uint8{luma, cb, cr, r, g, b, cyan, magenta, yellow, black, r2, g2, b2} {
			hash = hash*31 + uint32(part)
		}
	}
	invert := color.ModelFunc(func(c color.Color) color.Color { return color.Gray{^c.(color.Gray).Y} })
	fmt.Println(hash, invert.Convert(color.Gray{1}), color.Palette{}.Convert(color.White))
}
