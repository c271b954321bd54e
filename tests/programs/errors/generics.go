package main

import (
	"fmt"
	"math"
)

type Number interface{ ~int | ~float64 }

type Exact interface{ int | float64 }

type Celsius float64

type Stack[T any] struct{ items []T }

type Pair[T any] = [2]T

type Muddle interface {
	~Celsius | fmt.Stringer | int | ~int
}

func Sum[T Number](values ...T) T      { return values[0] / 2.5 }
func Twice[T Exact](x T) T             { return x + x }
func Less[T any](x, y T) bool          { return x < y || x == y }
func Remainder[T Number](x, y T) T     { return x % y }
func Limit[T ~int8 | ~int64]() T       { return 300 }
func Top[T uint64]() T                 { return T(1 << 63) }
func Text[T Number](x T) string        { return string(x) }
func Larger[T Number](x, y T) T        { return math.Max(x, y) }
func Index[T any](items []T) map[T]int { return nil }
func Sign[T Number](x T) int           { return x.(int) }
func Last[S ~[]E, E any](items S) E    { return items[len(items)-1] }
func Apply(f func(int) string) string  { return f(1) }
func (s Stack) Size() int              { return 0 }
func (s *Stack[A, B]) Push(item A)     {}

func main() {
	i, f := 1, 2.5
	fmt.Println(Sum(1, 2.5), Sum(i, f), Sum(float32(f)), Sum("a"), Sum(), Sum[int](1.5), Sum(i, 2.5), Sum)
	fmt.Println(Twice(Celsius(f)), Larger(1, "a"), Sum[int, int](1), Last(i), Apply(Twice))
	var stack Stack
	var number Number
	var both Pair[int] = Pair[float64]{}
	fmt.Println(stack, number, both, Stack[int, int]{}, Celsius[int](1))
}
