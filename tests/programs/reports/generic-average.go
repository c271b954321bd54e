package main

import (
	"fmt"
	"iter"
	"unsafe"
)

type Number interface {
	~int | ~int8 | ~uint8 | ~int64 | ~float32 | ~float64
}

type Celsius float32

func Avg[S ~[]E, E Number](s S) (sum E) {
	for _, v := range s {
		sum += v
	}
	return sum / E(len(s))
}

func Steps[T Number](from, to, by T) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		for i, v := 0, from; v <= to; i, v = i+1, v+by {
			if !yield(i, v) {
				return
			}
		}
	}
}

func describe[T Number]() string {
	var zero T
	return fmt.Sprintf("%T size=%d float=%v signed=%v", zero, unsafe.Sizeof(zero), T(1)/2 != 0, zero-1 < 0)
}

type Range[T Number] struct{ Lo, Hi T }

func (r Range[T]) Mid() T { return (r.Lo + r.Hi) / 2 }

func main() {
	fmt.Println(Avg([]uint8{200, 100}), Avg([]Celsius{36.6, 37.1, 36.9}), Avg([]int{1, 2}))
	for i, v := range Steps(0, 0.3, 0.1) {
		fmt.Println(i, v)
	}
	for i, v := range Steps[uint8](250, 255, 3) {
		if i > 3 {
			break
		}
		fmt.Print(v, " ")
	}
	fmt.Println(describe[Celsius](), describe[int](), describe[byte]())
	r := Range[int8]{100, 120}
	fmt.Printf("%#v %v\n", r, r.Mid())
}
