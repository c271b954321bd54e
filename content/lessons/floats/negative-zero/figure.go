// Shows the sign bit of x, and of what each operation makes of it.
package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

func show(code string, result float64) {
	fmt.Printf("%s\t%d\t%v\n", code, math.Float64bits(result)>>63, result)
}

func main() {
	line, _ := bufio.NewReader(os.Stdin).ReadString('\n')
	x, err := strconv.ParseFloat(strings.TrimSpace(strings.ReplaceAll(line, "−", "-")), 64)
	if err != nil || !(math.Abs(x) <= 1e6) {
		fmt.Fprintln(os.Stderr, "Type a number from -1000000 to 1000000, such as -0.4 or -0.")
		return
	}
	show("x", x)
	show("-x", -x)
	show("0 - x", 0-x)
	show("x * 0", x*0)
	show("x / 1e200 / 1e200", x/1e200/1e200)
	show("math.Round(x)", math.Round(x))
	show("float64(int(x))", float64(int(x)))
	show("x - x", x-x)
	show("x + 0", x+0)
	show("math.Abs(x)", math.Abs(x))
}
