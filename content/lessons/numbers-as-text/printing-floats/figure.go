package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

func main() {
	lines := bufio.NewScanner(os.Stdin)
	next := func() string {
		lines.Scan()
		return strings.TrimSpace(lines.Text())
	}
	x, err := strconv.ParseFloat(strings.ReplaceAll(next(), "−", "-"), 64)
	if err != nil {
		fmt.Fprintln(os.Stderr, "Type a number that a float64 can hold, such as 1234.5678 or 4e-7.")
		return
	}
	flag, width, precision, verb := next(), next(), "."+next(), next()
	if width == "0" {
		width = ""
	}
	if precision == ".-1" {
		precision = ""
	}
	format := "%" + flag + width + precision + verb
	text := fmt.Sprintf(format, x)
	fmt.Printf("format\t%s\t%s\t%s\t%s\n", flag, width, precision, verb)
	fmt.Printf("text\t%s\n", text)

	back, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	switch {
	case err != nil:
		fmt.Println("back", "refused")
	case back == x || math.IsNaN(x):
		fmt.Println("back", "same")
	default:
		fmt.Println("back", "changed", back)
	}
	for _, other := range []float64{0.00001234, 42, -999.9996, 2500000} {
		fmt.Printf("other\t%s\t%s\n", strconv.FormatFloat(other, 'f', -1, 64), fmt.Sprintf(format, other))
	}
}
