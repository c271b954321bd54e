// Loops long enough to be skipped through, with the unusual passes coming late.
package main

import (
	"fmt"
	"math"
)

type integer interface {
	int8 | int16 | int32 | int64 | int | uint8 | uint16 | uint32 | uint64 | uint
}

func next(state uint64) uint64 {
	return state*6364136223846793005 + 1442695040888963407
}

func operators[T integer]() {
	var state, sum uint64 = 1, 0
	var last T
	for pass := 0; pass < 4000; pass++ {
		state = next(state)
		a, b := T(int64(state)>>(state>>58)), T(int64(next(state))>>(state>>52&63))
		count := state >> 40 % 70
		mixed := (a + b) ^ (a - b) ^ (a * b) ^ (a &^ b) ^ (a|b)<<count ^ (a&b)>>count ^ -a ^ ^b>>1 ^ a<<int8(count)
		if b != 0 {
			mixed += a/b - a%b
		}
		if a < b || a >= last && !(a == 7) {
			mixed++
		}
		last = min(a, b, last+1) - max(a, b)
		sum = sum*31 + uint64(mixed) + uint64(int16(last))
	}
	fmt.Printf("%T %v %v\n", last, sum, last)
}

func floats[T float32 | float64]() {
	var total, least T
	var whole int64
	state := uint64(7)
	for pass := range 3000 {
		state = next(state)
		x := T(float64(state))/0x1p60 - T(float64(int64(state)>>40))/1000
		total += T(x*0.1) - T(math.Sqrt(math.Abs(float64(x))))
		least = min(least, -x, T(math.Floor(float64(total))+math.Ceil(float64(x))))
		whole += int64(x) + int64(math.RoundToEven(float64(pass)/2)+math.Trunc(float64(x))) + int64(uint8(max(x, 0)/100))
	}
	fmt.Println(total, least, whole)
}

func divide(a, b int) (quotient, rest int) {
	quotient, rest = a/b, a%b
	return
}

func depth(n int) int {
	if n == 0 {
		return 0
	}
	return depth(n-1) + 1
}

var calls int

func counted(n int) int {
	calls++
	return n
}

func control() {
	total, flag := 0, false
outer:
	for i := 0; ; i++ {
		var fresh int
		fresh += i
		for j := range uint8(i % 9) {
			switch k := int(j) + fresh; {
			case k%101 == 0:
				continue outer
			case k%7 == 0, k%11 == 0:
				break
			default:
				total, total = 0, total+k
			}
			flag = !flag
			if i == 4321 {
				break outer
			}
		}
		switch i {
		case 2500:
			fmt.Println("halfway", total, flag)
		case 3000:
			total += counted(5) + depth(2000)
		case 5000:
			break outer
		}
		quotient, rest := divide(i, 13)
		total += quotient ^ rest + depth(i%5)
	}
	fmt.Println(total, flag, calls)
}

func shared() {
	sum := 0
	var kept []func() int
	add := func() {
		for i := range math.MaxInt {
			sum += i
			calls++
			if i%1500 == 1499 {
				kept = append(kept, func() int { return i })
			}
			if i == 5000 {
				return
			}
		}
	}
	add()
	for i := 0; i < 5000; i++ {
		if i%2000 == 1999 {
			kept = append(kept, func() int { return i })
		}
	}
	for _, read := range kept {
		fmt.Print(read(), " ")
	}
	fmt.Println(sum, calls)
}

func ends(name string, loop func(at *int)) {
	at := 0
	defer func() { fmt.Println(name, at, recover()) }()
	loop(&at)
}

func main() {
	operators[int8]()
	operators[int16]()
	operators[int32]()
	operators[int64]()
	operators[int]()
	operators[uint8]()
	operators[uint16]()
	operators[uint32]()
	operators[uint64]()
	operators[uint]()
	floats[float32]()
	floats[float64]()
	control()
	shared()

	ends("division", func(at *int) {
		sum := 0
		defer func() { *at = sum }()
		for n := 3000; ; n-- {
			sum++
			sum += 9000 / n
		}
	})
	ends("shift", func(at *int) {
		sum := 0
		defer func() { *at = sum }()
		for n := 3000; ; n-- {
			sum += 5000 >> n
		}
	})

	var quotient int64
	for n := int64(-3000); n < 0; n++ {
		quotient ^= math.MinInt64 / n
	}
	fmt.Println(quotient)

	ratio, small := 0.0, int32(0)
	for n := 3000.0; n > -500; n-- {
		ratio += n / n
	}
	for x := 1.0; x < 1e12; x *= 1.01 {
		small ^= int32(x)
	}
	fmt.Printf("%x %d\n", math.Float64bits(ratio), small)
}
