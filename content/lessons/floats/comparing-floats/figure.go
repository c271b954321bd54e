// Puts y at a distance from x, and tries three tolerances on the pair.
package main

import (
	"fmt"
	"math"
)

// Places run from 0 to 100 across a window with x in the middle.
const (
	absolute  = 1e-9
	relative  = 1e-12
	ulps      = 4
	mostTicks = 200
)

func stepped(x, toward float64, steps int) float64 {
	for range steps {
		x = math.Nextafter(x, toward)
	}
	return x
}

func main() {
	var x float64
	var zoom int
	fmt.Scan(&x, &zoom)
	up, down := math.Inf(1), math.Inf(-1)
	gap := math.Nextafter(x, up) - x
	// From the gap at zero, it would take a thousand doublings to reach a tolerance.
	distance := math.Ldexp(max(gap, 0x1p-86), zoom)
	y, reach := x+distance, 2.5*distance
	place := func(offset float64) string {
		return fmt.Sprintf("%.2f", 50+50*max(-1, min(offset/reach, 1)))
	}

	steps := math.Float64bits(y) - math.Float64bits(x)
	count := fmt.Sprint(steps)
	if steps >= 1e6 {
		count = fmt.Sprintf("%.1e", float64(steps))
	}
	fmt.Printf("pair %v %s %.1e %s %.1e\n", y, place(distance), distance, count, gap)
	fmt.Println("band", place(-absolute), place(absolute), y-x <= absolute)
	fmt.Println("band", place(-relative*x), place(relative*x), y-x <= relative*y)
	fmt.Println("band", place(stepped(x, down, ulps)-x), place(stepped(x, up, ulps)-x), steps <= ulps)

	if 2*reach/gap > mostTicks {
		return
	}
	for tick := x - math.Floor(reach/gap)*gap; tick-x <= reach; tick = math.Nextafter(tick, up) {
		fmt.Println("tick", place(tick-x))
	}
}
