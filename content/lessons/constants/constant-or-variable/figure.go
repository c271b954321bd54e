package main

import (
	"bufio"
	"fmt"
	"math"
	"math/big"
	"os"
	"strings"
)

var (
	input   = bufio.NewScanner(os.Stdin)
	results = map[string]string{"*": "product", "/": "quotient", "+": "sum", "-": "difference"}
)

func line() string {
	input.Scan()
	return strings.ReplaceAll(strings.TrimSpace(input.Text()), "−", "-")
}

func refuse(message string) {
	fmt.Fprintln(os.Stderr, message)
	os.Exit(0)
}

func number(which, text string) *big.Rat {
	_, exponent, _ := strings.Cut(strings.ToLower(text), "e")
	if len(text) <= 40 && strings.TrimLeft(text, "0123456789.eE+-") == "" && len(strings.TrimLeft(exponent, "+-")) <= 2 {
		if value, ok := new(big.Rat).SetString(text); ok {
			return value
		}
	}
	refuse("The " + which + " number must be a short decimal, such as 912, 0.01 or 1e-20.")
	return nil
}

func digits(r *big.Rat) string {
	text := new(big.Float).SetPrec(128).SetRat(r).Text('g', 21)
	if back, _ := new(big.Rat).SetString(text); back.Cmp(r) != 0 {
		return "≈" + text
	}
	return text
}

func exactly(x *big.Rat, sign string, y *big.Rat) *big.Rat {
	z := new(big.Rat)
	return map[string]func(x, y *big.Rat) *big.Rat{"*": z.Mul, "/": z.Quo, "+": z.Add, "-": z.Sub}[sign](x, y)
}

func store(side, what string, exact *big.Rat) *big.Rat {
	nearest, isExact := exact.Float64()
	stored, event := new(big.Rat).SetFloat64(nearest), "rounded"
	if isExact {
		event = "kept"
	}
	fmt.Printf("%s\t%s becomes a float64\t%s\t%s\n", side, what, digits(stored), event)
	return stored
}

func finish(side string, x *big.Rat, sign string, y *big.Rat) {
	exact := exactly(x, sign, y)
	fmt.Printf("%s\tThe exact %s\t%s\tkept\n", side, results[sign], digits(exact))
	stored := store(side, "That", exact)
	if stored.Cmp(exact) == 0 {
		return
	}
	chosen, _ := stored.Float64()
	other := math.Nextafter(chosen, math.Inf(exact.Cmp(stored)))
	below, above := min(chosen, other), max(chosen, other)
	share := new(big.Rat).Sub(exact, new(big.Rat).SetFloat64(below))
	share.Quo(share, new(big.Rat).SetFloat64(above-below))
	fmt.Printf("%s-landing\t%v\t%v\t%s\t%v\n", side, below, above, share.FloatString(3), chosen)
}

// asFloat keeps the compiler from dividing as integers, and from reading a leading zero as octal.
func asFloat(text, other string) string {
	hasLeadingZero := strings.HasPrefix(strings.TrimLeft(text, "+-"), "0")
	if strings.ContainsAny(text, ".eE") || strings.ContainsAny(other, ".eE") && !hasLeadingZero {
		return text
	}
	return text + ".0"
}

func main() {
	left, sign, right := line(), line(), line()
	x, y := number("first", left), number("second", right)
	if sign == "/" && y.Sign() == 0 {
		refuse("The compiler refuses to divide by zero.")
	}

	fmt.Printf("untyped\t%s stays as it is\t%s\tkept\n", left, digits(x))
	fmt.Printf("untyped\t%s stays as it is\t%s\tkept\n", right, digits(y))
	finish("untyped", x, sign, y)
	finish("typed", store("typed", left, x), sign, store("typed", right, y))

	fmt.Printf("judge\t%s %s %s\n", asFloat(left, right), sign, asFloat(right, left))
	fmt.Printf("judge\tfloat64(%s) %s %s\n", asFloat(left, right), sign, asFloat(right, left))
}
