package main

import (
	"fmt"
	"math"
)

type Celsius float64

type Readings = []int

func main() {
	var (
		i        int
		b        byte
		f        float64
		narrow   float32 = f
		warmth   Celsius = f
		s        string
		readings Readings
		anything any
	)
	fmt.Println(i*f, f/i, f/0, f%2, warmth > f, i == f, i == 1.5, narrow+f)
	fmt.Println(f<<1, i<<f, i<<-1, 1.5<<2, 1<<1.5, 1e100<<i, 256<<i+b)
	fmt.Println(float64(1<<i), 1<<i*f, 1.0<<i, math.Sqrt(1<<i), 1<<i == 1.0, (1<<63)<<i)
	fmt.Println(2^0.5, f^2, 2**3, ^f, ~i, !i, -s, i && true, true < false)
	fmt.Println(s+i, s+1, "a"+'b', s*3, s-"a", s == 'a', s[0] == "a", f == nil, readings == readings)
	fmt.Println(int(s), int("5"), float64("1.5"), string(f), bool(i), int(true), complex128(f), int(), int(1, 2))
	fmt.Println(anything+1, anything > 1, anything == 1<<70, int(anything), i.(float64), anything.(i))
	fmt.Println(min(i, f), max(readings), min(), min(1, 2.5, i), real(f), complex(i, 1), complex(f, narrow))
	fmt.Println(*i, &5, new(nil), new(1, 2))
	i += f
	i += 0.5
	f <<= 1
	s++
	i, f = f, i
	i = anything
}
