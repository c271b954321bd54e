// Takes a number from float64 to float32 and back.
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
	line, _ := bufio.NewReader(os.Stdin).ReadString('\n')
	x, err := strconv.ParseFloat(strings.TrimSpace(strings.ReplaceAll(line, "−", "-")), 64)
	// A subnormal float32 has no hidden bit, so its fraction would not line up.
	if size := math.Abs(x); err != nil || !(size >= 1.2e-38 && size <= 3.4e38) {
		fmt.Fprintln(os.Stderr, "Type a number such as -2.7, with a size from 1.2e-38 to 3.4e38.")
		return
	}
	narrow := float32(x)
	wide := float64(narrow)
	fmt.Printf("original %064b %v %.20g\n", math.Float64bits(x), x, x)
	fmt.Printf("narrow %032b %v %.20g\n", math.Float32bits(narrow), narrow, narrow)
	fmt.Printf("wide %064b %v %.20g\n", math.Float64bits(wide), wide, wide)
	fmt.Printf("moved %.2g %.2g\n", math.Abs(wide-x), math.Ldexp(1, math.Ilogb(wide)-23))
}
