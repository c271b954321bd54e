// Reads one case a line, as fields between tabs, and prints one line for each.
// The first field names the operation, and the second says which operands are the receiver.
package main

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/rand"
	"os"
	"strconv"
	"strings"
)

func number(text string) int64 {
	n, _ := strconv.ParseInt(text, 10, 64)
	return n
}

func floatOfBits(text string) float64 {
	bits, _ := strconv.ParseUint(text, 10, 64)
	return math.Float64frombits(bits)
}

func integer(text string) *big.Int {
	x, _ := new(big.Int).SetString(text, 0)
	return x
}

// rational sets the parts directly, so that they need not be in lowest terms.
func rational(text string) *big.Rat {
	x := new(big.Rat)
	if top, bottom, isRaw := strings.Cut(text, ":"); isRaw {
		x.SetInt64(1).Num().Set(integer(top))
		x.Denom().Set(integer(bottom))
	} else if text != "unset" {
		x.SetString(text)
	}
	return x
}

func float(text string) *big.Float {
	parts := strings.Split(text, " ")
	x := new(big.Float).SetMode(big.RoundingMode(number(parts[1]))).SetPrec(uint(number(parts[0])))
	if len(parts) > 2 {
		x.SetString(parts[2])
	}
	return x
}

func operands[T any](parse func(string) *T, aliasing string, fields []string) (z, x, y *T) {
	z, x, y = parse(fields[0]), parse(fields[1]), parse(fields[2])
	switch aliasing {
	case "z=x":
		z = x
	case "z=y":
		z = y
	case "x=y":
		y = x
	case "all":
		z, y = x, x
	}
	return
}

func list(values ...any) []any { return values }

var intMethods = map[string]func(z, x, y *big.Int) *big.Int{
	"Add": (*big.Int).Add, "Sub": (*big.Int).Sub, "Mul": (*big.Int).Mul, "Quo": (*big.Int).Quo,
	"Rem": (*big.Int).Rem, "Div": (*big.Int).Div, "Mod": (*big.Int).Mod, "And": (*big.Int).And,
	"AndNot": (*big.Int).AndNot, "Or": (*big.Int).Or, "Xor": (*big.Int).Xor,
	"ModInverse": (*big.Int).ModInverse, "ModSqrt": (*big.Int).ModSqrt,
}

var source = rand.New(rand.NewSource(7))

func intCase(name, aliasing string, fields []string) []any {
	z, x, y := operands(integer, aliasing, fields)
	rest := fields[3:]
	switch name {
	case "QuoRem":
		return list(z.QuoRem(x, y, new(big.Int)))
	case "DivMod":
		return list(z.DivMod(x, y, new(big.Int)))
	case "GCD":
		a, b := new(big.Int), new(big.Int)
		return list(new(big.Int).GCD(nil, nil, x, y), z.GCD(a, b, x, y), a, b)
	case "Exp":
		return list(z.Exp(x, y, integer(rest[0])))
	case "Jacobi":
		return list(big.Jacobi(x, y))
	case "Sqrt":
		return list(z.Sqrt(x))
	case "Prime":
		return list(x.ProbablyPrime(0), x.ProbablyPrime(2))
	case "Range":
		return list(z.MulRange(x.Int64(), y.Int64()))
	case "Binomial":
		return list(z.Binomial(x.Int64(), y.Int64()))
	case "Rand":
		return list(z.Rand(source, x))
	case "Shift":
		count := uint(number(rest[0]))
		return list(new(big.Int).Lsh(x, count), z.Rsh(x, count))
	case "SetBit":
		index := int(number(rest[0]))
		return list(x.Bit(index), z.SetBit(x, index, uint(number(rest[1]))))
	case "Unary":
		return list(new(big.Int).Abs(x), new(big.Int).Neg(x), z.Not(x))
	case "Inspect":
		nearest, accuracy := x.Float64()
		return list(x.Cmp(y), x.CmpAbs(y), x.Sign(), x.BitLen(), x.TrailingZeroBits(),
			x.IsInt64(), x.Int64(), x.IsUint64(), x.Uint64(), nearest, accuracy)
	case "Bytes":
		encoded, _ := x.GobEncode()
		return list(*x, new(big.Int).SetBits(x.Bits()), new(big.Int).SetBytes(x.Bytes()), encoded, y.GobDecode(encoded), y)
	case "Fill":
		return list(x.FillBytes(make([]byte, number(rest[0]))))
	case "Text":
		base := int(number(rest[0]))
		text := x.Text(base)
		_, ok := z.SetString(text, base)
		return list(text, z, ok)
	case "Format":
		return list(fmt.Sprintf(rest[0], x))
	case "Parse":
		result, ok := z.SetString(rest[0], int(number(rest[1])))
		return list(result, ok, z, new(big.Int).UnmarshalJSON([]byte(rest[0])))
	case "Scan":
		return scan(z, rest[0], rest[1])
	}
	return list(intMethods[name](z, x, y), z)
}

func scan(z any, text, verb string) []any {
	reader := strings.NewReader(text)
	count, err := fmt.Fscanf(reader, verb, z)
	unread, _ := io.ReadAll(reader)
	return list(count, err, z, string(unread))
}

var ratMethods = map[string]func(z, x, y *big.Rat) *big.Rat{
	"Add": (*big.Rat).Add, "Sub": (*big.Rat).Sub, "Mul": (*big.Rat).Mul, "Quo": (*big.Rat).Quo,
}

func ratCase(name, aliasing string, fields []string) []any {
	z, x, y := operands(rational, aliasing, fields)
	rest := fields[3:]
	switch name {
	case "Unary":
		return list(new(big.Rat).Abs(x), new(big.Rat).Neg(x), z.Inv(x))
	case "Inspect":
		places, ends := x.FloatPrec()
		return list(x.Cmp(y), x.Sign(), x.IsInt(), places, ends, x.Num(), x.Denom(), x.RatString())
	case "Nearest":
		narrow, isNarrowExact := x.Float32()
		wide, isWideExact := x.Float64()
		return list(narrow, isNarrowExact, wide, isWideExact)
	case "SetFloat64":
		return list(z.SetFloat64(floatOfBits(rest[0])))
	case "SetFrac":
		a, b := integer(rest[0]), integer(rest[1])
		return list(z.SetFrac(a, b), big.NewRat(a.Int64(), b.Int64()), new(big.Rat).SetInt(a))
	case "FloatString":
		return list(x.FloatString(int(number(rest[0]))))
	case "Marshal":
		text, _ := x.MarshalText()
		encoded, _ := x.GobEncode()
		return list(*x, string(text), encoded, z.GobDecode(encoded), z)
	case "Parse":
		return list(z.SetString(rest[0]))
	case "Scan":
		return scan(new(big.Rat), rest[0], rest[1])
	}
	return list(ratMethods[name](z, x, y), z)
}

var floatMethods = map[string]func(z, x, y *big.Float) *big.Float{
	"Add": (*big.Float).Add, "Sub": (*big.Float).Sub, "Mul": (*big.Float).Mul, "Quo": (*big.Float).Quo,
	"Set":  func(z, x, _ *big.Float) *big.Float { return z.Set(x) },
	"Copy": func(z, x, _ *big.Float) *big.Float { return z.Copy(x) },
	"Abs":  func(z, x, _ *big.Float) *big.Float { return z.Abs(x) },
	"Neg":  func(z, x, _ *big.Float) *big.Float { return z.Neg(x) },
	"Sqrt": func(z, x, _ *big.Float) *big.Float { return z.Sqrt(x) },
}

// describe shows all of a Float's state, down to the length of its mantissa.
func describe(x *big.Float, more ...any) []any {
	encoded, _ := x.GobEncode()
	return append(more, x.Text('p', 0), x.Prec(), x.Mode(), x.Acc(), len(encoded))
}

func floatCase(name, aliasing string, fields []string) []any {
	z, x, y := operands(float, aliasing, fields)
	rest := fields[3:]
	switch name {
	case "Inspect":
		return list(x.Cmp(y), x.Sign(), x.Signbit(), x.IsInf(), x.IsInt(), x.MinPrec())
	case "Machine":
		return list(list(x.Float32()), list(x.Float64()), list(x.Int64()), list(x.Uint64()))
	case "Exact":
		fraction, accuracy := x.Rat(nil)
		encoded, _ := fraction.GobEncode()
		return list(list(x.Int(nil)), fraction, accuracy, len(encoded))
	case "MantExp":
		return describe(z, x.MantExp(z))
	case "SetMantExp":
		return describe(z.SetMantExp(x, int(number(rest[0]))))
	case "SetPrec":
		return describe(x.SetPrec(uint(number(rest[0]))))
	case "SetFloat64":
		return describe(z.SetFloat64(floatOfBits(rest[0])))
	case "SetInt":
		n := integer(rest[0])
		return describe(z.SetInt(n), describe(float(fields[0]).SetInt64(n.Int64())), describe(float(fields[0]).SetUint64(n.Uint64())))
	case "SetRat":
		return describe(z.SetRat(rational(rest[0])))
	case "Gob":
		encoded, _ := x.GobEncode()
		return describe(z, encoded, z.GobDecode(encoded))
	case "Text":
		return list(x.Text(rest[0][0], int(number(rest[1]))))
	case "Format":
		return list(fmt.Sprintf(rest[0], x))
	case "Parse":
		result, base, err := z.Parse(rest[0], int(number(rest[1])))
		return describe(z, result == nil, base, err)
	case "Scan":
		reader := strings.NewReader(rest[0])
		count, err := fmt.Fscan(reader, z)
		return describe(z, count, err, reader.Len())
	}
	return describe(floatMethods[name](z, x, y))
}

func run(fields []string) (results []any) {
	defer func() {
		if reason := recover(); reason != nil {
			results = list(fmt.Sprintf("panic %T", reason), reason)
		}
	}()
	kind, name, _ := strings.Cut(fields[0], ".")
	switch kind {
	case "Int":
		return intCase(name, fields[1], fields[2:])
	case "Rat":
		return ratCase(name, fields[1], fields[2:])
	}
	return floatCase(name, fields[1], fields[2:])
}

// shorten keeps the output within its limit, and still depends on every byte.
func shorten(text string) string {
	if len(text) <= 100 {
		return text
	}
	digest := new(big.Int).SetBytes([]byte(text))
	return fmt.Sprintf("%q %x", text[:60], digest.Mod(digest, big.NewInt(1<<61-1)))
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	output := bufio.NewWriter(os.Stdout)
	defer output.Flush()
	for lines.Scan() {
		fields := strings.Split(lines.Text(), "\t")
		fmt.Fprintln(output, fields[0], shorten(fmt.Sprint(run(fields))))
	}
}
