// Prints the cheat sheet for fmt. A line without tabs is a heading; a row is: format, operand, output, remark.
package main

import (
	"fmt"
	"math"
	"math/big"
	"time"
)

func row(format, written string, operand any, remark string) {
	fmt.Printf("%s\t%s\t%s\t%s\n", format, written, fmt.Sprintf(format, operand), remark)
}

func main() {
	fmt.Println("Integers")
	row("%d", "1234", 1234, "Decimal")
	row("%+d", "1234", 1234, "Always with a sign")
	row("%6d", "1234", 1234, "At least six columns")
	row("%-6d", "1234", 1234, "Padded on the right")
	row("%06d", "-42", -42, "Padded with zeros, after the sign")
	row("%x", "255", 255, "Hexadecimal; `%X` for capitals")
	row("%#04x", "10", 10, "With its prefix, and four digits")
	row("%O", "493", 493, "Octal with its prefix; `%o` for none")
	row("%b", "int8(-4)", int8(-4), "A sign and a size, not the stored bits")
	row("%08b", "uint8(252)", uint8(252), "Convert to unsigned to see the stored bits")
	row("%c", "71", 71, "The character with that code")

	fmt.Println("Floats")
	row("%v", "1234.5678", 1234.5678, "The fewest digits that identify the float")
	row("%v", "1e21", 1e21, "Large and small values get an exponent")
	row("%f", "1234.5678", 1234.5678, "Six decimals, and never an exponent")
	row("%.2f", "1234.5678", 1234.5678, "Rounded to two decimals")
	row("%.2f", "1.005", 1.005, "It rounds the stored value, here just below a tie")
	row("%.0f", "2.5", 2.5, "A true tie goes to the even neighbour")
	row("%8.2f", "3.14159", 3.14159, "Eight columns in all")
	row("%.20f", "0.1", 0.1, "More of what is really stored")
	row("%e", "1234.5678", 1234.5678, "Always an exponent, of two digits or more")
	row("%.3g", "1234.5678", 1234.5678, "Three significant digits")
	row("%x", "0.1", 0.1, "Exact, in hexadecimal with a power of two")
	row("%b", "0.75", 0.75, "Exact, as a whole number times a power of two")
	row("%#x", "math.Float64bits(0.1)", math.Float64bits(0.1), "The stored bits")

	fmt.Println("Other numbers")
	row("% x", "[]byte{31, 144}", []byte{31, 144}, "Bytes, with spaces between")
	row("%v", "90 * time.Second", 90*time.Second, "A duration with its units")
	row("%d", "90 * time.Second", 90*time.Second, "The same in nanoseconds")
	row("%v", "big.NewRat(2, 6)", big.NewRat(2, 6), "In lowest terms; `FloatString` gives decimals")
	row("%.1f", "1 + 2i", 1+2i, "Each part of a complex number")
	row("%T", "1e3", 1e3, "The type; a constant shows its default type")

	fmt.Println("Mistakes")
	row("%d", "2.5", 2.5, "A verb never converts its operand")
	row("%.2f", "5", 5, "Write `5.0` or `float64(n)`")
	row("%s", "65", 65, "Use `%d` or `strconv.Itoa`")
	row("%.0f%", "99.0", 99.0, "A percent sign is written `%%`")
}
