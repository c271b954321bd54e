// Structs, methods, function values and package math.
package main

import (
	"fmt"
	"math"
)

type vector struct{ x, y float64 }

func (v vector) plus(w vector) vector   { return vector{v.x + w.x, v.y + w.y} }
func (v vector) times(k float64) vector { return vector{k * v.x, k * v.y} }

func integrate(f func(float64) float64, steps int) float64 {
	sum := 0.0
	for i := 0; i < steps; i++ {
		sum += f(float64(i) / float64(steps))
	}
	return sum / float64(steps)
}

func main() {
	place, speed := vector{1, 0}, vector{0, 1}
	for i := 0; i < 200_000; i++ {
		r := math.Sqrt(place.x*place.x + place.y*place.y)
		speed = speed.plus(place.times(-0.001 / (r * r * r)))
		place = place.plus(speed.times(0.001))
	}
	area := integrate(func(x float64) float64 { return math.Abs(math.Sin(9*x)) + math.Pow(x, 3) + math.Exp(-x) }, 300_000)
	fmt.Printf("%.6f %.6f\n", place, area)
}
