// Copying, sharing and comparing values.
package main

import (
	"fmt"
	"math"
)

type Point struct{ X, Y int }
type Box struct {
	Corners [2]Point
	Name    string
}
type Counter int

func (c *Counter) Bump() Counter { *c++; return *c }

var calls int

func next() int { calls++; return calls }

var a, b = b + 1, next()

func main() {
	box := Box{Corners: [2]Point{1: {3, 4}}}
	copied, corner, y := box, &box.Corners[1], &box.Corners[1].Y
	box = Box{Corners: [2]Point{{5, 6}, {7, 8}}, Name: "moved"}
	*y++
	fmt.Println(copied, *corner, box, copied == box, y == &corner.Y, a, b)

	numbers := []int{1, 2, 3, 4, 5}
	window := numbers[1:3:4]
	window = append(window, 40)
	grown := append(window, 50)
	grown[0] = 20
	copy(numbers[1:], numbers)
	fmt.Println(numbers, window, grown, [2]int(numbers), *(*[5]int)(numbers))
	i := 0
	i, numbers[i] = 1, 9
	numbers[next()] += 100
	numbers[0], numbers[4] = numbers[4], numbers[0]
	fmt.Println(i, numbers, calls, next(), calls)

	grid := [2][2]int{{1, 2}, {3, 4}}
	for at, row := range grid {
		grid[1][0] = 0
		row[1] = at
		fmt.Println(row)
	}

	var counter Counter
	bump := counter.Bump
	fmt.Println(bump(), counter.Bump(), counter, (*Counter).Bump(&counter), *new(counter + 1))

	seen := map[float64]int{}
	for _, key := range []float64{math.NaN(), math.NaN(), 0, math.Copysign(0, -1)} {
		seen[key]++
	}
	_, found := seen[math.NaN()]
	mixed := map[any]string{1: "int", 1.0: "float", Point{1, 2}: "point", [2]string{"a,", "b"}: "pair"}
	fmt.Println(len(seen), seen[0], found, mixed[1], mixed[1.0], mixed[Point{1, 2}], mixed[int8(1)], mixed[[2]string{"a", ",b"}])
	delete(mixed, 1)
	clear(seen)
	clear(numbers[:2])
	fmt.Println(len(mixed), len(seen), numbers, any(1) == any(1.0), any(box) == box)

	text := "é\xff世"
	for at, r := range text {
		fmt.Print(at, r, " ")
	}
	fmt.Println([]byte(text), []rune(text), string(rune(-1)), text[2:3] < "é", string(append([]byte("a"), "bc"...)))
	zero := 0.0
	fmt.Println(min(zero, -zero), max(zero/zero, 1), min("b", "a"), max(int64(1)<<62, int64(calls)))
	fmt.Printf("%x %x %x\n", math.Float64bits(zero/zero), math.Float64bits(-math.NaN()+1), math.Float32bits(float32(zero/zero)))
	println(1.5, float32(0.1), 1e100, complex(1, -2), "text", true, uint8(7))
}
