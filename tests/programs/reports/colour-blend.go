package main

import (
	"fmt"
	"image/color"
	"math"
)

func blend(a, b color.RGBA, t float64) color.RGBA {
	mix := func(x, y uint8) uint8 { return x + uint8(float64(y-x)*t) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 255}
}

func linear(c uint32) float64 {
	v := float64(c) / 0xffff
	if v <= 0.04045 {
		return v / 12.92
	}
	return math.Pow((v+0.055)/1.055, 2.4)
}

func main() {
	var from color.RGBA
	n, err := fmt.Sscanf("#ff8800", "#%02x%02x%02x", &from.R, &from.G, &from.B)
	fmt.Println(n, err, from)
	for t := 0.0; t <= 1; t += 0.2 {
		var c color.Color = blend(from, color.RGBA{B: 200}, t)
		r, g, b, _ := c.RGBA()
		fmt.Println(t, c, r, uint8(g/256), color.GrayModel.Convert(c).(color.Gray).Y, 0.2126*linear(r)+0.7152*linear(g)+0.0722*linear(b))
	}
}
