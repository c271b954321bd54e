package main

import (
	"fmt"
	"math"
	"os"
)

type Point struct{ X, Y float64 }

type Pair[K comparable, V any] struct {
	Key   K
	Value V
}

type Tree struct {
	Point
	Name     string
	Children []Tree
	Parent   *Tree
	Visit    func(int) bool
	Labels   map[string]int
	Err      error
	größe    uint8
}

type Bytes []byte

func main() {
	tree := Tree{Point: Point{1, 2.5}, Name: "root", Children: []Tree{{Name: "leaf"}}, Labels: map[string]int{"b": 2, "a": 1}}
	values := []any{
		nil, true, 'x', uint8(200), 1e6, 1e-5, float32(0.1), complex64(1 + 2i), "π", []byte("hi"), Bytes("hi"), [2]byte{1, 2},
		tree, &tree, Pair[string, []int]{"k", nil}, struct{}{}, &[]int{1}, &map[int]int{1: 2}, &[1]bool{}, [][]int{{1}, nil, {}},
		(*int)(nil), []error{nil}, (func())(nil), math.Inf(1), math.Copysign(0, -1),
		map[float64]string{math.NaN(): "nan", 2: "two", math.Inf(-1): "low"},
		map[Point]bool{{2, 1}: true, {1, 3}: false, {1, 2}: true},
		map[bool][]byte{true: {1}, false: nil},
		map[[2]uint64]int{{1 << 63, 0}: 1, {5, 9}: 2},
		map[complex128]int{1 + 2i: 1, 1 - 2i: 2},
		map[any]int{3: 1, nil: 2, -3: 3},
	}
	for _, value := range values {
		fmt.Printf("%T | %[1]v | %+[1]v | %#[1]v | %6.2[1]f | %[1]x\n", value)
	}

	fmt.Print(1, 2, "a", "b", 3, nil, 4.5, "\n")
	fmt.Println(fmt.Println())
	fmt.Printf("%*d|%-*d|%.*f|%[2]*[1]d\n", 5, 4, 5, 42, 2, math.Pi)
	for _, format := range []string{"%d %d %d", "%d", "%!", "%", "%[3]d", "%[2]*d", "%.[2]*f", "%w %p", "%999999999d"} {
		fmt.Println(fmt.Sprintf(format, 1, "two"))
	}
	fmt.Println(len(fmt.Sprintf("%1000000d", 1)), len(fmt.Sprintf("%.1000000f", 0.1)), fmt.Sprintf("%*d", 1000001, 1))
	fmt.Printf("%s\n", fmt.Appendln(fmt.Appendf(fmt.Append(nil, 1, 2), "%03d", 7), "x", "y"))
	fmt.Fprintln(os.Stderr, "to", os.Stderr.Name())

	var array [4]int64
	first, second := fmt.Sprintf("%p", &array[0]), fmt.Sprintf("%p", &array[1])
	var a, b uint64
	fmt.Sscan(first+" "+second, &a, &b)
	fmt.Println(first == fmt.Sprintf("%p", &array), first == fmt.Sprintf("%p", array[:]), first == fmt.Sprint(&array[0]), b-a)
}
