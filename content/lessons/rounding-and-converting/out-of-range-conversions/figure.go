package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

type integer interface {
	int8 | uint8 | int32 | uint32 | int64 | uint64
}

func convert[T integer](x float64, lowest, highest T, width int) {
	// Unlike the highest value, the first one past it is always a float.
	limit := 2 * float64(highest/2+1)
	zone := "nan"
	switch whole := math.Trunc(x); {
	case whole < float64(lowest):
		zone = "low"
	case whole < limit:
		zone = "fits"
	case whole >= limit:
		zone = "high"
	}
	fmt.Println("range", lowest, highest, zone)
	n := T(x)
	fmt.Printf("result %d %0*b\n", n, width, uint64(n)&(1<<width-1))
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	text := strings.ReplaceAll(strings.TrimSpace(lines.Text()), "−", "-")
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		fmt.Fprintln(os.Stderr, "Type a number that a float64 can hold, such as -2.99 or 1e19, or else NaN or Inf.")
		return
	}
	format := byte('f')
	if size := math.Abs(x); size >= 1e15 || size < 1e-4 {
		format = 'g'
	}
	fmt.Println("value", strconv.FormatFloat(x, format, -1, 64))

	lines.Scan()
	switch lines.Text() {
	case "int8":
		convert[int8](x, math.MinInt8, math.MaxInt8, 8)
	case "uint8":
		convert[uint8](x, 0, math.MaxUint8, 8)
	case "int32":
		convert[int32](x, math.MinInt32, math.MaxInt32, 32)
	case "uint32":
		convert[uint32](x, 0, math.MaxUint32, 32)
	case "int64":
		convert[int64](x, math.MinInt64, math.MaxInt64, 64)
	case "uint64":
		convert[uint64](x, 0, math.MaxUint64, 64)
	}
}
