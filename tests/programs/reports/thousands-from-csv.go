package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

const report = `north, 1234567.891
south,-0.004
east,1e21
west,NaN
total,12 500`

func commas(v float64) string {
	whole, frac, _ := strings.Cut(strconv.FormatFloat(v, 'f', 2, 64), ".")
	for i := len(whole) - 3; i > 0 && whole[i-1] != '-'; i -= 3 {
		whole = whole[:i] + "," + whole[i:]
	}
	return whole + "." + frac
}

func main() {
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	sc := bufio.NewScanner(strings.NewReader(report))
	for line := 1; sc.Scan(); line++ {
		f := strings.SplitN(sc.Text(), ",", 2)
		v, err := strconv.ParseFloat(strings.TrimSpace(f[1]), 64)
		if e, ok := err.(*strconv.NumError); ok {
			fmt.Fprintf(out, "line %d: %v (%T)\n", line, e, e.Err)
			continue
		}
		fmt.Fprintf(out, "%-*s%*s %d\n", 7, f[0], 34, commas(v), v)
	}
}
