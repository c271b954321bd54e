// Jumps, closures, ranges and deferred calls.
package main

import "fmt"

func countdown(from int) func(func(int, float64) bool) {
	return func(yield func(int, float64) bool) {
		defer fmt.Println("stopped")
		for n := from; n > 0 && yield(n, 1/float64(n)); n-- {
		}
	}
}

func firstAbove(limit float64) (n int) {
	defer func() { n *= 10 }()
	for n, part := range countdown(9) {
		if part > limit {
			return n
		}
	}
	return -1
}

func attempt(action func()) {
	defer func() {
		problem := recover()
		_, isError := problem.(error)
		fmt.Println(problem, isError, recover())
	}()
	action()
}

func indirect() { fmt.Println("too deep to recover:", recover()) }

func main() {
	var later []func() int
	for i := 0; i < 3; i++ {
		later = append(later, func() int { i *= 10; return i })
		defer fmt.Println("deferred", i)
	}
	fmt.Println(later[2](), later[1](), later[1](), firstAbove(0.3))

outer:
	for row := range uint8(4) {
		for column := range 4 {
			switch {
			case column == 1:
				continue
			case row == 2:
				break outer
			default:
				fmt.Print("d")
				fallthrough
			case column == 9:
				fmt.Print(row, column, " ")
			case column == 3:
				continue outer
			}
		}
	}
	n := 27
again:
	if n /= 2; n > 1 {
		goto again
	}
	fmt.Println(n)

	list, zero, minus := make([]int, 2, 4), 0, -1
	var table map[string]int
	var pointer *struct{ field int }
	var thing any = 1.5
	attempt(func() { _ = 1 / zero })
	attempt(func() { _ = 1 << minus })
	attempt(func() { _ = list[n+1] })
	attempt(func() { _ = list[minus] })
	attempt(func() { _ = list[:n+4] })
	attempt(func() { _ = list[n+2:] })
	attempt(func() { _ = list[minus:] })
	attempt(func() { _ = list[: n+2 : n] })
	attempt(func() { _ = list[n:zero:3] })
	attempt(func() { _ = list[: 1 : n+8] })
	attempt(func() { _ = "abc"[:n+3] })
	attempt(func() { _ = [3]int(list) })
	attempt(func() { _ = make([]int, minus) })
	attempt(func() { table["a"] = 1 })
	attempt(func() { pointer.field++ })
	attempt(func() { _ = thing.(int) })
	attempt(func() { _ = thing.(fmt.Stringer) })
	attempt(func() { _ = error(nil).(fmt.Stringer) })
	attempt(func() { _ = any(list) == any(list) })
	attempt(func() { _ = map[any]int{list: 1} })
	attempt(func() { panic(nil) })
	attempt(func() {
		defer func() { indirect() }()
		defer func() { panic(fmt.Sprint("second after ", recover())) }()
		panic(1)
	})
	defer func() { panic(recover()) }()
	panic(2.5)
}
