// Constants converted to a type parameter, slices converted to array pointers, and numbers seen as other numbers.
package main

import (
	"fmt"
	"unsafe"
)

type Number interface {
	~int64 | ~uint64 | ~float32 | ~float64 | ~complex64 | ~complex128
}

func whole[T Number]() (T, T, T, T) { return T(0), T(3.0), T(-0.0 + 2), T('a') }
func wide[T ~uint64 | ~float32 | ~complex64]() (T, T, T) {
	return T(int64(1<<63 - 1)), T(1e19), T(int64(1<<60 + 1<<36 + 1))
}
func exact[T ~int64]() (T, T) { return T(9007199254740993.0), 9007199254740993.0 }
func tie[T ~float32 | ~complex64]() (T, T, T) {
	return T(1 + 1.0/(1<<24) + 1e-30), T(1e21), 1 + 1.0/(1<<24) + 1e-30
}

const typed float64 = 0.1
const small int8 = 3

func named[T ~float32 | ~complex64]() (T, T) { return T(typed), T(small) }

func bitsOf[T ~float64 | ~int64](x T) uint64 { return *(*uint64)(unsafe.Pointer(&x)) }

func alignment[T any](x T) uintptr { return unsafe.Alignof(x) }

func reinterpret() {
	fmt.Println(alignment(0.1), alignment([3]int16{}))
	f, n := -0.1, int32(-2)
	bits, bytes := (*uint64)(unsafe.Pointer(&f)), (*[8]byte)(unsafe.Pointer(&f))
	*bits++
	bytes[7] &^= 0x80
	fmt.Printf("%v %x % x %v\n", f, *bits, bytes[:], *(*[2]float32)(unsafe.Pointer(&f)))
	*(*int8)(unsafe.Pointer(&n)) = 5
	words := []uint32{1, 0x7fa00001}
	nan := *(*float32)(unsafe.Pointer(&words[1]))
	fmt.Println(n, *(*uint16)(unsafe.Pointer(&n)), nan, *(*uint32)(unsafe.Pointer(&nan)), bitsOf(1.0), bitsOf(int64(-1)))
}

func main() {
	reinterpret()
	for _, n := range []int64{1<<46 - 1, 1<<46 + 1, -(1<<46 + 1<<24 - 1), 1<<47 + 1, 1<<47 + 1<<23 + 1, 1<<47 + 1<<24 + 1, 1<<48 + 1<<24 + 1} {
		fmt.Printf("%x %x\n", float32(n), float32(uint64(n)))
	}
	fmt.Println(whole[int64]())
	fmt.Println(whole[float32]())
	fmt.Println(whole[complex64]())
	fmt.Println(wide[uint64]())
	fmt.Println(wide[float32]())
	fmt.Println(wide[complex64]())
	fmt.Println(exact[int64]())
	fmt.Println(tie[float32]())
	fmt.Println(tie[complex64]())
	fmt.Println(named[complex64]())

	packet := []byte{1, 2, 3, 4, 5, 6}
	middle := (*[3]byte)(packet[2:])
	middle[0] = 30
	packet[3] = 40
	inner := (*[1]byte)(middle[1:])
	fmt.Println(packet, middle, *middle == [3]byte{30, 40, 5}, append(middle[:], 9), &inner[0] == &packet[3])
	*middle = [3]byte{7, 8, 9}
	seen := map[*[3]byte]bool{middle: true}
	fmt.Println(packet, *inner, middle == (*[3]byte)(packet[2:]), seen[(*[3]byte)(packet[2:])], seen[(*[3]byte)(packet)])
}
