package main

import (
	"fmt"
	"math/big"
)

func try(name string, attempt func()) {
	defer func() { fmt.Println(name, recover()) }()
	attempt()
}

func main() {
	var (
		integer  *big.Int
		rational *big.Rat
		float    *big.Float
	)
	one := big.NewInt(1)
	fmt.Println(integer, rational, float, integer.String(), integer.Text(99), integer.Cmp(nil), integer.Set(nil))
	fmt.Printf("%8d|%z|%s|%f|%z\n", integer, integer, rational, float, float)
	fmt.Println(integer.MarshalJSON())
	fmt.Println(integer.MarshalText())
	fmt.Println(float.MarshalText())
	fmt.Println(integer.GobEncode())
	fmt.Println(rational.GobEncode())
	fmt.Println(float.GobEncode())
	fmt.Println(integer.SetString("", 10))
	fmt.Println(rational.SetString(""))

	try("receiver", func() { integer.Add(one, one) })
	try("operand", func() { one.Mul(one, nil) })
	try("remainder", func() { new(big.Int).QuoRem(one, one, nil) })
	try("sign", func() { fmt.Println(integer.Sign()) })
	try("source", func() { new(big.Int).Rand(nil, one) })
	try("rational", func() { fmt.Println(rational.String()) })
	try("numerator", func() { fmt.Println(rational.Num()) })
	try("rational operand", func() { new(big.Rat).Add(big.NewRat(1, 2), nil) })
	try("float", func() { fmt.Println(float.String()) })
	try("float operand", func() { new(big.Float).SetInt(nil) })
	try("copy", func() { fmt.Println(float.Copy(nil)) })
	try("denominator", func() { big.NewRat(1, 0) })
	try("rounds", func() { one.ProbablyPrime(-1) })
	one.Div(one, new(big.Int))
}
