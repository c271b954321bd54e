// Adds a small number to a power of two, and takes the power away again.
package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

const precision = 53

func significand(x float64) uint64 {
	fraction, _ := math.Frexp(x)
	return uint64(math.Ldexp(fraction, precision))
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	small, err := strconv.ParseFloat(strings.TrimSpace(lines.Text()), 64)
	if err != nil || !(small >= 1e-6 && small < 1) {
		fmt.Fprintln(os.Stderr, "Type a number that is at least 0.000001 and less than 1.")
		return
	}
	lines.Scan()
	power, _ := strconv.Atoi(lines.Text())

	large := math.Ldexp(1, power)
	sum := large + small
	back := sum - large
	for _, x := range []float64{small, sum, back} {
		fmt.Printf("value %053b %s\n", significand(x), strconv.FormatFloat(x, 'f', -1, 64))
	}
	surviving := max(precision-(power-math.Ilogb(small)), 0)
	fmt.Printf("outcome %.0f %d %t\n", large, surviving, back == small)
}
