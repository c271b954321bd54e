package main

import (
	"fmt"
	"math"
	"unsafe"
)

type Color uint8

const (
	Red Color = 254 + iota
	Green
	Blue
)

const (
	KB int32 = 1 << (10 * (iota + 1))
	MB
	GB
	TB
)

const (
	huge                = 1 << 100
	root                = math.Sqrt(2)
	tooLarge      uint8 = 300
	truncated     int   = 2.5
	list          []int = nil
	first, second       = 1
)

var global = 1 << 64

func main() {
	var b byte = 'é' * 2
	var u uint = -1
	var onlyOn64Bits int = 1 << 40
	var text string = 65
	var letter rune = "a"
	fmt.Println(b, u, onlyOn64Bits, text, letter, iota)
	fmt.Println(math.MaxUint64, huge, math.MaxInt64+1, math.MaxFloat64*2, 1e400, 0x1p2000, 'a'*1e10)
	fmt.Println(int(math.Pi), int(3.0), int8(128), uint(-1), float32(1e39), int(1e100), float64(1i))
	fmt.Println(Red+2, -Red, ^Red, Red*Red, Red<<1, uint8(200)+uint8(100), unsafe.Sizeof(u)-9)
	fmt.Println(1<<512, 1<<1075, 1<<511*4, ^(1<<511 - 1 + 1<<511), 1e999999999, 1e600000000*1e600000000)
	fmt.Println(1/0, 1.0/0, 1i/0, u%0, b == 256, u < -1)
	fmt.Println(Blue+1, tooLarge+1, truncated*math.Sqrt(2), root*2)
	text = tooLarge
	b += 256
	u -= -1
	huge++
	math.Pi = 3
	_ = map[float32]int{0.1: 1, 0.10000000001: 2, 16777216: 3, 16777217: 4}
}
