package main

import "fmt"

type Point struct{ X, Y int }

type Shape interface{ Area() float64 }

type Square struct{ side float64 }

func (s *Square) Area() float64 { return s.side * s.side }

type Circle struct{}

func (Circle) Area() int { return 3 }

type Line struct{}

func (Line) area() float64 { return 0 }

func main() {
	n, f, s := 3, 1.5, "abc"
	array := [3]int{1, 2, 3, 4}
	fmt.Println(array[3], array[-1], array[f], array[1.5], array[2.0], array[2:1], array[:4], "abc"[5], n[0])
	fmt.Println(len(n), cap(s), array.length, len(array)/2.5, [2]int{}[:], s[1:2:3], []int{0: 1, 0: 2, n: 3})
	var sized [n]int
	slice := make([]int, f)
	slice = make([]int)
	slice = make([]int, 2, 1)
	slice = append(slice, f, slice)
	slice = append(array, 1)
	append(slice, 1)
	copy(slice, []float64{})
	delete(slice, 0)
	slice = array
	s[0] = 'a'
	s[1:2] = "a"
	places := map[string]Point{"a": {1, 2}, "a": {}, {3, 4}}
	places["a"].X++
	var byList map[[]int]bool
	point := Point{1}
	point = Point{x: 1, Y: 1, Y: 2}
	point = Point{X: 1, 2}
	point.x = 1
	for _, shape := range []Shape{Square{}, Circle{}, Line{}, point, 5} {
		fmt.Println(shape.(Point), (&shape).Area(), Square{}.Area(), sized, byList)
	}
}
