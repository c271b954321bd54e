package main

import (
	"bufio"
	"fmt"
	"math"
	"math/big"
	"os"
	"strconv"
	"strings"
)

func exact(x float64) *big.Rat {
	return new(big.Rat).SetFloat64(x)
}

// The two decimals around the number, and how far it is from the lower.
func decimalGrid(written *big.Rat, places int) {
	scale := exact(math.Pow10(places))
	scaled := new(big.Rat).Mul(written, scale)
	below := new(big.Rat).SetInt(new(big.Int).Div(scaled.Num(), scaled.Denom()))
	label := func(steps float64, places int) string {
		r := new(big.Rat).Add(below, exact(steps))
		return r.Quo(r, scale).FloatString(places)
	}
	share := scaled.Sub(scaled, below)
	place := "between"
	if share.Sign() == 0 {
		place = "on"
	} else if share.Cmp(exact(0.5)) == 0 {
		place = "halfway"
	}
	fmt.Println("decimals", label(0, places), label(0.5, places+1), label(1, places), share.FloatString(3), place)
}

// The floats around the number, by their distance from it in gaps.
func binaryGrid(written *big.Rat, x float64) {
	gap := math.Nextafter(math.Abs(x), math.Inf(1)) - math.Abs(x)
	f := math.Nextafter(math.Nextafter(x, math.Inf(-1)), math.Inf(-1))
	for range 5 {
		distance := new(big.Rat).Sub(exact(f), written)
		fmt.Println("float", distance.Quo(distance, exact(gap)).FloatString(3), f == x)
		f = math.Nextafter(f, math.Inf(1))
	}
	side := []string{"below", "exact", "above"}[exact(x).Cmp(written)+1]
	digits := strconv.FormatFloat(x, 'g', 21, 64)
	if shown, _ := new(big.Rat).SetString(digits); shown.Cmp(exact(x)) != 0 {
		digits = "≈" + digits
	}
	fmt.Printf("stored %s %s %.1e\n", digits, side, gap)
}

func recipe(code, result, onPaper string) {
	got, _ := strconv.ParseFloat(result, 64)
	want, _ := strconv.ParseFloat(onPaper, 64)
	fmt.Printf("recipe\t%s\t%s\t%s\t%t\n", code, result, onPaper, got == want)
}

func recipes(written *big.Rat, x float64, places int) {
	scale := math.Pow10(places)
	scaled := new(big.Rat).Mul(written, exact(scale))
	cut := new(big.Rat).SetFrac(new(big.Int).Quo(scaled.Num(), scaled.Denom()), big.NewInt(int64(scale)))
	rounded := written.FloatString(places)
	plain := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	recipe(fmt.Sprintf("%%.%df", places), fmt.Sprintf("%.*f", places, x), rounded)
	recipe(fmt.Sprintf("Round(x*%v) / %[1]v", scale), plain(math.Round(x*scale)/scale), rounded)
	recipe(fmt.Sprintf("Trunc(x*%v) / %[1]v", scale), plain(math.Trunc(x*scale)/scale), cut.FloatString(places))
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	text := strings.ReplaceAll(strings.TrimSpace(lines.Text()), "−", "-")
	lines.Scan()
	places, _ := strconv.Atoi(lines.Text())

	x, err := strconv.ParseFloat(text, 64)
	if err != nil || strings.TrimLeft(text, "+-.0123456789") != "" {
		fmt.Fprintln(os.Stderr, "Type a plain decimal number, such as 1.005.")
		return
	}
	if math.Abs(x) >= 1e6 || len(text) > 24 {
		fmt.Fprintln(os.Stderr, "This figure has room for numbers below a million, of up to 24 characters.")
		return
	}
	written, _ := new(big.Rat).SetString(text)
	fmt.Println("written", text)
	decimalGrid(written, places)
	binaryGrid(written, x)
	recipes(written, x, places)
}
