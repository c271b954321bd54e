// Methods, embedding, interfaces and generics.
package main

import (
	"errors"
	"fmt"
	"unsafe"
)

type Number interface {
	~int | ~int8 | ~uint64 | ~float32 | ~float64
}

func Sum[T Number](values ...T) (total T) {
	for _, value := range values {
		total += value
	}
	return
}

func Half[T Number](value T) T { return value / 2 }

func Map[From, To any](values []From, convert func(From) To) []To {
	var results []To
	for _, value := range values {
		results = append(results, convert(value))
	}
	return results
}

func Convert[To, From Number](value From) To { return To(value) }

func Bits[T Number]() uintptr {
	var zero T
	return unsafe.Sizeof(zero) * 8
}

func Describe[T fmt.Stringer](value T) string { return "<" + value.String() + ">" }

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(item T) { s.items = append(s.items, item) }
func (s *Stack[E]) Pop() E {
	last := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return last
}

type Cents int

func (c Cents) String() string { return fmt.Sprintf("$%d.%02d", c/100, c%100) }
func (c *Cents) Double()       { *c *= 2 }

type Item struct {
	Cents
	*Stack[float32]
	error
}

type RangeError struct{ Value int }

func (e *RangeError) Error() string { return fmt.Sprint("out of range: ", e.Value) }

type Size uint32

const (
	_       = iota
	KB Size = 1 << (10 * iota)
	MB
)

func kind(value any) string {
	switch v := value.(type) {
	case nil:
		return "nil"
	case int8, uint8:
		return fmt.Sprintf("small %T", v)
	case complex128:
		return fmt.Sprint(real(v))
	case interface{ Double() }:
		v.Double()
		return "doubled"
	case fmt.Stringer:
		return v.String()
	}
	return fmt.Sprintf("%T", value)
}

func main() {
	fmt.Println(Sum[int8](100, 100), Sum(0.1, 0.2), Sum[float32](0.1, 0.2), Sum[Cents](150, 5), Half(7), Half(7.0))
	fmt.Println(Map([]float64{1.9, -1.9}, Convert[int8]), Convert[uint64](-1), Bits[int](), Bits[float32](), Describe(Cents(5)))
	item := Item{Cents: 120, Stack: &Stack[float32]{}, error: &RangeError{3}}
	item.Double()
	item.Push(1 << 24)
	item.Push(1)
	fmt.Println(item.Cents, item.Pop()+item.Pop(), item.Error(), KB, MB, MB*Size(len(item.Error()))*KB)
	for _, value := range []any{nil, byte(1), 2i + 1, &item, item, Stack[Cents]{}, 'a', struct{ A, b int }{}, Half[int], 1 < 2} {
		fmt.Println(kind(value))
	}
	var target *RangeError
	wrapped := fmt.Errorf("while adding: %w", item.error)
	fmt.Println(errors.As(wrapped, &target), target.Value, Cents.String(99), fmt.Stringer.String(Cents(1)))
	panic(wrapped)
}
