package main

import (
	"bufio"
	"fmt"
	"math"
	"math/big"
	"os"
	"strings"
)

const (
	exactBits = 4096
	mostSteps = 15
	advice    = "Type numbers joined by + - * / and parentheses, such as 0.1 * 3."
)

// A term is part of the expression, with its value at compile time and at run time.
type term struct {
	source string
	exact  *big.Rat
	stored float64
}

var (
	rest  string
	steps int
	seen  = map[string]bool{}
)

func refuse(message string) {
	fmt.Fprintln(os.Stderr, message)
	os.Exit(0)
}

func digits(r *big.Rat) string {
	text := new(big.Float).SetPrec(128).SetRat(r).Text('g', 20)
	if back, _ := new(big.Rat).SetString(text); back.Cmp(r) != 0 {
		return "≈" + text
	}
	return text
}

// report prints a step. ideal is what it would store if it did not round, or nil after an infinity.
func report(t term, ideal *big.Rat, isAbsorbed bool) term {
	if steps++; steps > mostSteps {
		refuse("There is room for eight numbers.")
	}
	if max(t.exact.Num().BitLen(), t.exact.Denom().BitLen()) >= exactBits {
		refuse("That is so long that even the compiler would round it.")
	}
	if seen[t.source] {
		return t
	}
	seen[t.source] = true
	held := new(big.Rat).SetFloat64(t.stored)
	stored, event := fmt.Sprint(t.stored), ""
	if held != nil {
		stored = digits(held)
	}
	switch {
	case ideal == nil:
	case held == nil:
		event = "overflows"
	case held.Cmp(ideal) == 0:
	case t.stored == 0:
		event = "underflows"
	case isAbsorbed:
		event = "absorbs"
	default:
		event = "rounds"
	}
	fmt.Printf("step\t%s\t%s\t%s\t%s\n", t.source, digits(t.exact), stored, event)
	return t
}

func take(signs string) string {
	rest = strings.TrimSpace(rest)
	if rest == "" || !strings.Contains(signs, rest[:1]) {
		return ""
	}
	sign := rest[:1]
	rest = rest[1:]
	return sign
}

func operand() term {
	if take("(") != "" {
		inner := sum()
		if take(")") == "" {
			refuse("A closing parenthesis is missing.")
		}
		inner.source = "(" + inner.source + ")"
		return inner
	}
	end := 0
	for end < len(rest) && (strings.Contains("0123456789.e", rest[end:end+1]) ||
		strings.Contains("+-", rest[end:end+1]) && (end == 0 || rest[end-1] == 'e')) {
		end++
	}
	text := rest[:end]
	rest = rest[end:]
	mantissa, exponent, hasExponent := strings.Cut(text, "e")
	if len(mantissa) > 70 || len(strings.TrimLeft(exponent, "+-0")) > 4 {
		refuse("Keep each number to 70 digits, and its exponent to 4.")
	}
	exact, ok := new(big.Rat).SetString(text)
	if !ok {
		refuse(advice)
	}
	// Without a point or an exponent, the compiler would divide as integers.
	if !hasExponent && !strings.Contains(text, ".") {
		text += ".0"
	}
	stored, _ := exact.Float64()
	return report(term{text, exact, stored}, exact, false)
}

func exactly(x *big.Rat, sign string, y *big.Rat) *big.Rat {
	switch {
	case x == nil || y == nil || sign == "/" && y.Sign() == 0:
		return nil
	case sign == "+":
		return new(big.Rat).Add(x, y)
	case sign == "-":
		return new(big.Rat).Sub(x, y)
	case sign == "*":
		return new(big.Rat).Mul(x, y)
	}
	return new(big.Rat).Quo(x, y)
}

func combine(a term, sign string, b term) term {
	exact := exactly(a.exact, sign, b.exact)
	if exact == nil {
		refuse("The compiler refuses to divide by zero.")
	}
	x, y := a.stored, b.stored
	stored := map[string]float64{"+": x + y, "-": x - y, "*": x * y, "/": x / y}[sign]
	ideal := exactly(new(big.Rat).SetFloat64(x), sign, new(big.Rat).SetFloat64(y))
	isAbsorbed := strings.Contains("+-", sign) && math.Abs(stored) == max(math.Abs(x), math.Abs(y))
	return report(term{a.source + " " + sign + " " + b.source, exact, stored}, ideal, isAbsorbed)
}

func chain(signs string, next func() term) term {
	result := next()
	for sign := take(signs); sign != ""; sign = take(signs) {
		result = combine(result, sign, next())
	}
	return result
}

func sum() term {
	return chain("+-", func() term { return chain("*/", operand) })
}

func main() {
	input := bufio.NewScanner(os.Stdin)
	input.Scan()
	rest = strings.NewReplacer("×", "*", "÷", "/", "−", "-", "E", "e", "_", "").Replace(input.Text())
	if strings.Count(rest, "(") > mostSteps {
		refuse("That is too many parentheses.")
	}
	whole := sum()
	if rest != "" {
		refuse(advice)
	}
	fmt.Printf("computed\t%v\n", whole.stored)
	fmt.Printf("judge\t%s\n", whole.source)
}
